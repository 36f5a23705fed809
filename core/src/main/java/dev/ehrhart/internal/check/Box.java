package dev.ehrhart.internal.check;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The lattice points of the least box around the origin and some points. */
public final class Box {
  private final List<BigInteger> low = new ArrayList<>();
  private final List<BigInteger> sides = new ArrayList<>();

  public Box(List<Point> points, int dimension) {
    for (int i = 0; i < dimension; i++) {
      BigInteger least = BigInteger.ZERO;
      BigInteger greatest = BigInteger.ZERO;
      for (Point point : points) {
        least = least.min(point.get(i).ceiling());
        greatest = greatest.max(point.get(i).floor());
      }
      low.add(least);
      sides.add(greatest.subtract(least).add(BigInteger.ONE));
    }
  }

  /** Returns the number of points, rounded. */
  public double size() {
    return sides.stream().mapToDouble(BigInteger::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Visits the points, but none whose first few coordinates fail a test. */
  public void forEach(Predicate<Point> mayStart, Consumer<Point> action) {
    walk(new long[0], mayStart, action);
  }

  private void walk(long[] start, Predicate<Point> mayStart, Consumer<Point> action) {
    CancelledException.throwIfInterrupted();
    int axis = start.length;
    if (axis == sides.size()) {
      action.accept(Point.of(start));
    } else if (mayStart.test(Point.of(start))) {
      long[] longer = Arrays.copyOf(start, axis + 1);
      long first = low.get(axis).longValueExact();
      long end = low.get(axis).add(sides.get(axis)).longValueExact();
      for (long x = first; x < end; x++) {
        longer[axis] = x;
        walk(longer, mayStart, action);
      }
    }
  }

  /** Returns the box around tP for all t from 0 to a limit. */
  static Box aroundDilations(List<Point> vertices, int dimension, Rational limit) {
    return new Box(vertices.stream().map(vertex -> vertex.scale(limit)).toList(), dimension);
  }
}
