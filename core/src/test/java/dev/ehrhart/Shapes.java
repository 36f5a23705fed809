package dev.ehrhart;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Polytopes whose counts have closed formulas. */
final class Shapes {
  private Shapes() {}

  static Point unit(int dimension, int index, Rational length) {
    long[] coordinates = new long[dimension];
    coordinates[index] = 1;
    return Point.of(coordinates).scale(length);
  }

  /** Returns the product of the intervals from 0 to each side. */
  static Constraints box(Point sides) {
    int n = sides.dimension();
    List<Constraint> constraints = orthant(n);
    for (int i = 0; i < n; i++) {
      constraints.add(Constraint.atMost(unit(n, i, Rational.ONE), sides.get(i)));
    }
    return Constraints.of(n, constraints);
  }

  static BigInteger boxCount(Point sides, Rational t) {
    return sides.scale(t).coordinates().stream()
        .map(side -> side.floor().add(BigInteger.ONE))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Returns the nonnegative solutions of one more constraint. */
  static Constraints knapsack(Constraint capacity) {
    List<Constraint> constraints = orthant(capacity.normal().dimension());
    constraints.add(capacity);
    return Constraints.of(capacity.normal().dimension(), constraints);
  }

  static Points crossPolytope(int n) {
    return Points.of(
        IntStream.range(0, 2 * n)
            .mapToObj(i -> unit(n, i / 2, Rational.of(i % 2 == 0 ? 1 : -1)))
            .toList());
  }

  /** Returns the doubly stochastic matrices. */
  static Constraints birkhoff(int n) {
    List<Constraint> constraints = orthant(n * n);
    for (int line = 0; line < n; line++) {
      int index = line;
      constraints.add(
          Constraint.equalTo(
              Point.of(
                  LongStream.range(0, (long) n * n)
                      .map(cell -> cell / n == index ? 1 : 0)
                      .toArray()),
              Rational.ONE));
      constraints.add(
          Constraint.equalTo(
              Point.of(
                  LongStream.range(0, (long) n * n)
                      .map(cell -> cell % n == index ? 1 : 0)
                      .toArray()),
              Rational.ONE));
    }
    return Constraints.of(n * n, constraints);
  }

  static Points random(long seed, int count, int dimension, int size) {
    Random random = new Random(seed);
    return Points.of(
        IntStream.range(0, count)
            .mapToObj(i -> Point.of(random.longs(dimension, -size, size + 1L).toArray()))
            .toList());
  }

  private static List<Constraint> orthant(int n) {
    return new ArrayList<>(
        IntStream.range(0, n)
            .mapToObj(i -> Constraint.atLeast(unit(n, i, Rational.ONE), Rational.ZERO))
            .toList());
  }
}
