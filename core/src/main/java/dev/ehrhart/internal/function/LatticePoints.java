package dev.ehrhart.internal.function;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.expression.StandIn;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.spi.PointIndex;
import java.math.BigInteger;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Lists and draws the lattice points of one dilation. The planner sees only t &gt; 0. */
final class LatticePoints {
  private final PlannedPolytope polytope;
  private final Region region;
  private final Rational t;

  LatticePoints(PlannedPolytope polytope, Region region, String dilation) {
    this.polytope = polytope;
    this.region = region;
    requireNonnegative(dilation);
    t = StandIn.of(dilation, () -> polytope.discontinuities().breakpoints());
  }

  static void requireNonnegative(String dilation) {
    if (StandIn.signum(dilation) < 0) {
      throw new InvalidInputException("there are points only for t >= 0, and t is negative");
    }
  }

  Stream<Point> list() {
    if (polytope.dimension() < 0) {
      return Stream.empty();
    }
    return cancellable(
        t.signum() == 0
            ? Stream.of(origin())
            : polytope.planner.answer(new PointList(polytope.set, region, t)));
  }

  Stream<Point> sample(long count, long seed) {
    requireSize(count);
    if (polytope.dimension() < 0 && count > 0) {
      throw nothingToDraw();
    }
    if (count == 0 || t.signum() == 0) {
      return cancellable(Stream.generate(this::origin).limit(count));
    }
    PointIndex index = polytope.planner.answer(new Numbering(polytope.set, region, t, count));
    BigInteger size = index.size();
    if (size.signum() == 0) {
      throw nothingToDraw();
    }
    return draw(count, seed, random -> index.get(below(size, random)));
  }

  static void requireSize(long count) {
    if (count < 0) {
      throw new InvalidInputException("the size " + count + " of the sample is negative");
    }
  }

  /** Streams some points that are drawn one after another. */
  static Stream<Point> draw(long count, long seed, Function<SplittableRandom, Point> next) {
    SplittableRandom random = new SplittableRandom(seed);
    // The draws are made inside the source, which even a parallel stream reads one at a time.
    return cancellable(
        StreamSupport.stream(
            new Spliterators.AbstractSpliterator<Point>(count, Spliterator.ORDERED) {
              private long drawn;

              @Override
              public boolean tryAdvance(Consumer<? super Point> action) {
                if (drawn == count) {
                  return false;
                }
                drawn++;
                action.accept(next.apply(random));
                return true;
              }
            },
            false));
  }

  /** Draws as many bits as the largest number has, and again if they are too much. */
  static BigInteger below(BigInteger bound, SplittableRandom random) {
    int bits = bound.subtract(BigInteger.ONE).bitLength();
    byte[] bytes = new byte[bits / Byte.SIZE + 1];
    while (true) {
      random.nextBytes(bytes);
      bytes[0] = (byte) (bytes[0] & ((1 << (bits % Byte.SIZE)) - 1));
      BigInteger number = new BigInteger(1, bytes);
      if (number.compareTo(bound) < 0) {
        return number;
      }
    }
  }

  private Point origin() {
    return Point.of(new long[polytope.ambientDimension()]);
  }

  static Stream<Point> cancellable(Stream<Point> points) {
    return points.map(
        point -> {
          CancelledException.throwIfInterrupted();
          return point;
        });
  }

  static InvalidInputException nothingToDraw() {
    return new InvalidInputException("there is no lattice point to draw at this t");
  }
}
