package dev.ehrhart.algebra.numbers;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Divisibility among rationals, and binomial coefficients. */
public final class Rationals {
  private Rationals() {}

  /** Returns the nonnegative least common multiple of two nonzero integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    if (a.bitLength() + b.bitLength() < Long.SIZE - 2) {
      return BigInteger.valueOf(
          Math.abs(a.longValue() / Words.gcd(a.longValue(), b.longValue()) * b.longValue()));
    }
    return a.multiply(Rational.of(a, b).denominator()).abs();
  }

  /** Returns the greatest rational of which all values are integer multiples; 0 if all are 0. */
  public static Rational gcd(Collection<Rational> values) {
    Rational gcd = Rational.ZERO;
    for (Rational value : values) {
      if (gcd.signum() == 0) {
        gcd = value.abs();
      } else if (value.signum() != 0) {
        // If value/gcd is p/q in lowest terms, their greatest common divisor is gcd/q.
        Rational ratio = value.divide(gcd);
        gcd = ratio.isInteger() ? gcd : gcd.divide(Rational.of(ratio.denominator()));
      }
    }
    return gcd;
  }

  /** Returns the least positive d that makes all points integral, or 1 if all are the origin. */
  public static Rational period(Collection<Point> points) {
    List<Rational> coordinates = new ArrayList<>();
    for (Point point : points) {
      CancelledException.throwIfInterrupted();
      coordinates.addAll(point.coordinates());
    }
    Rational unit = gcd(coordinates);
    return unit.signum() == 0 ? Rational.ONE : unit.inverse();
  }

  /** Returns n!. */
  public static BigInteger factorial(int n) {
    BigInteger product = BigInteger.ONE;
    for (int i = 2; i <= n; i++) {
      product = product.multiply(BigInteger.valueOf(i));
    }
    return product;
  }

  /** Returns x(x − 1)…(x − k + 1)/k! for any integer x. */
  public static BigInteger binomial(BigInteger x, int k) {
    BigInteger value = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      value = value.multiply(x.subtract(BigInteger.valueOf(i))).divide(BigInteger.valueOf(i + 1L));
    }
    return value;
  }

  /** Tells whether a point is a lattice point. */
  public static boolean isIntegral(Point point) {
    return Arrays.stream(point.support()).allMatch(i -> point.get(i).isInteger());
  }
}
