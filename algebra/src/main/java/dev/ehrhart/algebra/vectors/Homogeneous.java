package dev.ehrhart.algebra.vectors;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Points and constraints of R^N as primitive integer vectors of R^(N+1), where a polytope is a
 * cone.
 */
public final class Homogeneous {
  // A numerator and a common denominator of this size have a product that fits a word.
  private static final int HALF_WORD_BITS = 31;

  private Homogeneous() {}

  /** Returns the vector along (x, 1) for each point x. */
  public static List<IntVector> of(Collection<Point> points) {
    List<IntVector> rays = new ArrayList<>(points.size());
    for (Point point : points) {
      CancelledException.throwIfInterrupted();
      rays.add(along(point, Rational.ONE));
    }
    return rays;
  }

  /**
   * Returns the least positive d that makes the points of some rays integral, or 1 for the origin.
   */
  public static Rational period(List<IntVector> rays) {
    Set<Rational> units = new HashSet<>();
    for (IntVector ray : rays) {
      CancelledException.throwIfInterrupted();
      IntVector numerator = ray.slice(0, ray.length() - 1);
      if (!numerator.isZero()) {
        units.add(Rational.of(numerator.content().value(), ray.get(numerator.length())));
      }
    }
    return units.isEmpty() ? Rational.ONE : Rationals.gcd(units).inverse();
  }

  /** Returns the form on (x, 1) that is nonnegative, or zero, where a constraint holds. */
  public static IntVector of(Constraint constraint) {
    return along(constraint.normal(), constraint.bound().negate()).negate();
  }

  private static IntVector along(Point coordinates, Rational last) {
    long[] words = new long[coordinates.dimension() + 1];
    long common = 1;
    for (int i = 0; i < words.length; i++) {
      Rational entry = i < coordinates.dimension() ? coordinates.get(i) : last;
      BigInteger numerator = entry.numerator();
      BigInteger denominator = entry.denominator();
      if (Math.max(numerator.bitLength(), denominator.bitLength()) > HALF_WORD_BITS) {
        return alongWide(coordinates, last);
      }
      long bottom = denominator.longValue();
      if (common % bottom != 0) {
        long factor = bottom / Words.gcd(common, bottom);
        common *= factor;
        if (Words.bits(common) > HALF_WORD_BITS) {
          return alongWide(coordinates, last);
        }
        for (int k = 0; k < i; k++) {
          words[k] *= factor;
        }
      }
      words[i] = numerator.longValue() * (common / bottom);
    }
    return IntVector.of(words).primitive();
  }

  private static IntVector alongWide(Point coordinates, Rational last) {
    List<Rational> all = new ArrayList<>(coordinates.coordinates());
    all.add(last);
    return IntVector.along(Point.of(all));
  }
}
