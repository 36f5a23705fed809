package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer step function of a real variable, zero outside a bounded set, such as #D(σ,ℓ). */
public final class StepFunction {
  private final Rational[] breakpoints;
  // values[2i] is the value at breakpoint i, and values[2i + 1] the value just after it.
  private final BigInteger[] values;

  private StepFunction(Rational[] breakpoints, BigInteger[] values) {
    this.breakpoints = breakpoints;
    this.values = values;
  }

  /** Starts a sum of indicator functions. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the value at a level. */
  public BigInteger at(Rational level) {
    int found = Arrays.binarySearch(breakpoints, level);
    int cell = found >= 0 ? 2 * found : 2 * (-found - 1) - 1;
    return cell < 0 ? BigInteger.ZERO : values[cell];
  }

  /** Returns the maximal intervals with one nonzero value, in ascending order. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < values.length - 1; last++) {
      if (!values[last].equals(values[last + 1])) {
        if (values[last].signum() != 0) {
          Interval interval =
              Interval.of(
                  breakpoints[first / 2],
                  first % 2 == 0,
                  breakpoints[(last + 1) / 2],
                  last % 2 == 0);
          steps.add(new Step(interval, values[last]));
        }
        first = last + 1;
      }
    }
    return Collections.unmodifiableList(steps);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepFunction that
        && Arrays.equals(breakpoints, that.breakpoints)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(breakpoints) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return steps().toString();
  }

  /** An interval on which a step function is constant. */
  public static final class Step {
    private final Interval interval;
    private final BigInteger value;

    private Step(Interval interval, BigInteger value) {
      this.interval = interval;
      this.value = value;
    }

    /** Returns where the value holds. */
    public Interval interval() {
      return interval;
    }

    /** Returns the value. */
    public BigInteger value() {
      return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Step that
          && interval.equals(that.interval)
          && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return Objects.hash(interval, value);
    }

    @Override
    public String toString() {
      return value + " on " + interval;
    }
  }

  /** Adds up indicator functions. Its memory follows the distinct ends. It is not thread-safe. */
  public static final class Builder {
    private static final int MIN_BATCH = 1 << 16;

    // Callers tend to add ascending runs, and two lists keep those intact for the merge sort.
    private List<Jump> starts = new ArrayList<>();
    private final List<Jump> ends = new ArrayList<>();
    private int batch = MIN_BATCH;

    private Builder() {}

    /** Adds 1 on an interval. */
    public Builder add(Interval interval) {
      return add(interval, BigInteger.ONE);
    }

    /** Adds a value, which may be negative, on an interval. */
    public Builder add(Interval interval, BigInteger value) {
      if (value.signum() != 0) {
        starts.add(new Jump(interval.from(), !interval.includesFrom(), value));
        ends.add(new Jump(interval.to(), interval.includesTo(), value.negate()));
        if (ends.size() >= batch) {
          merge();
        }
      }
      return this;
    }

    /** Returns the sum so far. */
    public StepFunction build() {
      merge();
      Rational[] breakpoints = new Rational[starts.size()];
      BigInteger[] values = new BigInteger[2 * starts.size()];
      BigInteger value = BigInteger.ZERO;
      for (int i = 0; i < breakpoints.length; i++) {
        Jump jump = starts.get(i);
        breakpoints[i] = jump.at;
        values[2 * i] = value.add(jump.onReaching);
        value = values[2 * i].add(jump.onLeaving);
        values[2 * i + 1] = value;
      }
      return new StepFunction(breakpoints, values);
    }

    /** Leaves one nonzero jump for each level, in ascending order. */
    private void merge() {
      List<Jump> all = new ArrayList<>(starts);
      all.addAll(ends);
      Collections.sort(all);
      List<Jump> merged = new ArrayList<>();
      for (int i = 0; i < all.size(); ) {
        Jump sum = all.get(i++);
        while (i < all.size() && all.get(i).at.equals(sum.at)) {
          sum = sum.add(all.get(i++));
        }
        if (sum.onReaching.signum() != 0 || sum.onLeaving.signum() != 0) {
          merged.add(sum);
        }
      }
      starts = merged;
      ends.clear();
      batch = Math.max(MIN_BATCH, 2 * merged.size());
    }
  }

  private record Jump(Rational at, BigInteger onReaching, BigInteger onLeaving)
      implements Comparable<Jump> {
    Jump(Rational at, boolean after, BigInteger size) {
      this(at, after ? BigInteger.ZERO : size, after ? size : BigInteger.ZERO);
    }

    Jump add(Jump other) {
      return new Jump(at, onReaching.add(other.onReaching), onLeaving.add(other.onLeaving));
    }

    @Override
    public int compareTo(Jump other) {
      CancelledException.throwIfInterrupted();
      return at.compareTo(other.at);
    }
  }
}
