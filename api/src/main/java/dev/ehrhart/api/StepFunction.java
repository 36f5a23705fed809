package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    // For each end: the jump on reaching it, and the jump on leaving it.
    private final Map<Rational, BigInteger[]> jumps = new HashMap<>();

    private Builder() {}

    /** Adds 1 on an interval. */
    public Builder add(Interval interval) {
      return add(interval, BigInteger.ONE);
    }

    /** Adds a value, which may be negative, on an interval. */
    public Builder add(Interval interval, BigInteger value) {
      if (value.signum() != 0) {
        jump(interval.from(), interval.includesFrom() ? 0 : 1, value);
        jump(interval.to(), interval.includesTo() ? 1 : 0, value.negate());
      }
      return this;
    }

    /** Returns the sum so far. */
    public StepFunction build() {
      List<Rational> breakpoints = new ArrayList<>();
      for (Map.Entry<Rational, BigInteger[]> end : jumps.entrySet()) {
        if (end.getValue()[0].signum() != 0 || end.getValue()[1].signum() != 0) {
          breakpoints.add(end.getKey());
        }
      }
      breakpoints.sort(
          (a, b) -> {
            CancelledException.throwIfInterrupted();
            return a.compareTo(b);
          });
      BigInteger[] values = new BigInteger[2 * breakpoints.size()];
      BigInteger value = BigInteger.ZERO;
      int cell = 0;
      for (Rational breakpoint : breakpoints) {
        for (BigInteger jump : Objects.requireNonNull(jumps.get(breakpoint))) {
          value = value.add(jump);
          values[cell++] = value;
        }
      }
      return new StepFunction(breakpoints.toArray(new Rational[0]), values);
    }

    private void jump(Rational at, int side, BigInteger size) {
      BigInteger[] pair =
          jumps.computeIfAbsent(at, key -> new BigInteger[] {BigInteger.ZERO, BigInteger.ZERO});
      pair[side] = pair[side].add(size);
    }
  }
}
