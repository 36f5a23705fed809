package dev.ehrhart.internal.reductions.points;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.PointIndex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the lattice points of a bounded system in lexicographic order, by counts alone.
 *
 * <p>The first coordinate of point number k is the least m for which more than k points have x₁ ≤
 * m. Bisection finds it, and the search goes on in the slice x₁ = m. So a lookup takes one count
 * for each binary digit of each coordinate but the last. The first counts are kept, because all
 * lookups start with the same few.
 */
public final class SliceIndex implements PointIndex {
  // Numbers that may be kept: some tens of megabytes.
  private static final long ROOM = 1 << 19;
  // What an entry of a map weighs, in numbers.
  private static final int ENTRY = 8;

  private final Function<Constraints, BigInteger> counter;
  private final BigInteger size;
  private final Slice whole;
  private long room = ROOM;

  /**
   * Takes a system with the number of its lattice points.
   *
   * @param counter counts the lattice points of any part of the system
   */
  public SliceIndex(
      Constraints system, BigInteger size, Function<Constraints, BigInteger> counter) {
    this.counter = counter;
    this.size = size;
    whole = new Slice(system, size);
  }

  /** Returns about how many counts one lookup takes. */
  public static double countsPerLookup(Constraints system) {
    LinearSystem program = LinearSystem.of(system);
    double digits = 0;
    for (int i = 0; i < system.ambientDimension() - 1 && !program.isEmpty(); i++) {
      IntVector axis = axis(system, i);
      digits += highest(program, axis).add(highest(program, axis.negate())).bitLength();
    }
    return digits;
  }

  @Override
  public BigInteger size() {
    return size;
  }

  @Override
  public Point get(BigInteger number) {
    List<Rational> coordinates = new ArrayList<>();
    BigInteger rest = number;
    Slice slice = whole;
    while (slice.system.ambientDimension() > 1) {
      Cut cut = slice.cutThrough(rest);
      coordinates.add(Rational.of(cut.value));
      rest = rest.subtract(cut.before);
      slice = cut.slice;
    }
    if (slice.system.ambientDimension() == 1) {
      coordinates.add(Rational.of(slice.range.get().low.add(rest)));
    }
    return Point.of(coordinates);
  }

  private boolean reserve(long numbers) {
    room = Math.max(0, room - numbers);
    return room > 0;
  }

  private static IntVector axis(Constraints system, int coordinate) {
    long[] unit = new long[system.ambientDimension()];
    unit[coordinate] = 1;
    return IntVector.of(unit);
  }

  private static BigInteger highest(LinearSystem program, IntVector form) {
    return program.maximum(form).orElseThrow().floor();
  }

  /** The integers that a first coordinate lies between. */
  private record Range(BigInteger low, BigInteger high) {
    static Range of(Constraints system) {
      LinearSystem program = LinearSystem.of(system);
      IntVector axis = axis(system, 0);
      return new Range(highest(program, axis.negate()).negate(), highest(program, axis));
    }
  }

  /** The slice at one value of the first coordinate, and the number of points before it. */
  private record Cut(BigInteger value, BigInteger before, Slice slice) {
    boolean holds(BigInteger number) {
      return number.compareTo(before) >= 0 && number.subtract(before).compareTo(slice.points) < 0;
    }
  }

  /** A system in the coordinates that are not yet fixed. */
  private final class Slice {
    final Constraints system;
    final BigInteger points;
    final Lazy<Range> range;
    private final Map<BigInteger, BigInteger> counts = new HashMap<>();
    private final Map<BigInteger, Cut> cuts = new HashMap<>();
    // Consecutive numbers mostly stay in one slice, whether or not there was room to keep it.
    private @Nullable Cut latest;

    Slice(Constraints system, BigInteger points) {
      this.system = system;
      this.points = points;
      range = new Lazy<>(() -> Range.of(system));
    }

    Cut cutThrough(BigInteger number) {
      CancelledException.throwIfInterrupted();
      if (latest == null || !latest.holds(number)) {
        latest = bisect(number);
      }
      return latest;
    }

    private Cut bisect(BigInteger number) {
      BigInteger low = range.get().low;
      BigInteger high = range.get().high;
      BigInteger before = BigInteger.ZERO;
      BigInteger through = points;
      while (low.compareTo(high) < 0) {
        BigInteger middle = low.add(high).shiftRight(1);
        BigInteger count = countUpTo(middle);
        if (count.compareTo(number) > 0) {
          high = middle;
          through = count;
        } else {
          low = middle.add(BigInteger.ONE);
          before = count;
        }
      }
      Cut cut = cuts.get(low);
      if (cut == null) {
        cut = new Cut(low, before, new Slice(fixed(Rational.of(low)), through.subtract(before)));
        if (reserve((long) system.constraints().size() * (system.ambientDimension() + ENTRY))) {
          cuts.put(low, cut);
        }
      }
      return cut;
    }

    private BigInteger countUpTo(BigInteger value) {
      BigInteger count = counts.get(value);
      if (count == null) {
        List<Constraint> rows = new ArrayList<>(system.constraints());
        rows.add(Constraint.atMost(axis(system, 0).toPoint(), Rational.of(value)));
        count = counter.apply(Constraints.of(system.ambientDimension(), rows));
        if (reserve(ENTRY)) {
          counts.put(value, count);
        }
      }
      return count;
    }

    /** The slice holds a point, so a row that loses its last variable is true. */
    private Constraints fixed(Rational value) {
      Point zero = Point.of(new long[system.ambientDimension() - 1]);
      List<Constraint> rows = new ArrayList<>();
      for (Constraint row : system.constraints()) {
        Point normal = Point.of(row.normal().coordinates().subList(1, system.ambientDimension()));
        Rational bound = row.bound().subtract(row.normal().get(0).multiply(value));
        if (!normal.equals(zero)) {
          rows.add(
              row.isEquation()
                  ? Constraint.equalTo(normal, bound)
                  : Constraint.atMost(normal, bound));
        }
      }
      return Constraints.of(zero.dimension(), rows);
    }
  }
}
