package dev.ehrhart.internal.check;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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

  public void forEach(Consumer<Point> action) {
    long size = sides.stream().reduce(BigInteger.ONE, BigInteger::multiply).longValueExact();
    for (long number = 0; number < size; number++) {
      CancelledException.throwIfInterrupted();
      long[] coordinates = new long[sides.size()];
      long rest = number;
      for (int i = 0; i < coordinates.length; i++) {
        coordinates[i] = low.get(i).longValue() + rest % sides.get(i).longValue();
        rest /= sides.get(i).longValue();
      }
      action.accept(Point.of(coordinates));
    }
  }

  /** Returns the box around tP for all t from 0 to a limit. */
  static Box aroundDilations(List<Point> vertices, int dimension, Rational limit) {
    return new Box(vertices.stream().map(vertex -> vertex.scale(limit)).toList(), dimension);
  }
}
