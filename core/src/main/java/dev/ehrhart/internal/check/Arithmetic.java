package dev.ehrhart.internal.check;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The little arithmetic that the checks need. It is their own, so that they share none with a
 * backend.
 */
public final class Arithmetic {
  private Arithmetic() {}

  public static Rational choose(int n, int k) {
    return factorial(n).divide(factorial(k).multiply(factorial(n - k)));
  }

  static Rational factorial(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(Rational::of)
        .reduce(Rational.ONE, Rational::multiply);
  }

  /** Returns the greatest rational of which all coordinates are multiples, or 0 if all are 0. */
  public static Rational commonDivisor(List<Point> points) {
    Rational divisor = Rational.ZERO;
    for (Point point : points) {
      for (Rational coordinate : point.coordinates()) {
        for (Rational rest = coordinate.abs(); rest.signum() != 0; ) {
          Rational next = divisor.mod(rest);
          divisor = rest;
          rest = next;
        }
      }
    }
    return divisor;
  }

  /** Returns the shortest integer vector in the same direction, or zero for zero. */
  public static Point primitive(Point vector) {
    Rational divisor = commonDivisor(List.of(vector));
    return divisor.signum() == 0 ? vector : vector.scale(divisor.inverse());
  }
}
