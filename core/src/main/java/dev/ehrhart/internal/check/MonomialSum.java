package dev.ehrhart.internal.check;

import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.reductions.generating.PlainList;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares a generating function with the plain sum of z^x, at one small t and one rational z. */
final class MonomialSum {
  // Each point of the box is a sum of long fractions.
  private static final double MAX_BOX = 2000;
  // The digits of the value follow the exponents, and reducing it takes their square.
  private static final Rational MAX_DEGREE = Rational.of(5000);

  private MonomialSum() {}

  static Finding check(SumEvidence evidence) {
    PlainSum plain = evidence.plain();
    Optional<Rational> small =
        evidence.small().stream().filter(t -> plain.fits(t, MAX_BOX)).max(Rational::compareTo);
    if (small.isEmpty()) {
      return Finding.skipped("there are too many points for a plain sum");
    }
    Rational t = small.get();
    int ambient = evidence.set().ambientDimension();
    GeneratingFunction claim = evidence.sum().generatingFunction(t.toString());
    GeneratingFunction list = PlainList.of(ambient, plain.points(t));
    if (degree(claim).add(degree(list)).compareTo(MAX_DEGREE) > 0) {
      return Finding.skipped("its exponents are too large for an exact value");
    }
    Point z = offThePoles(ambient);
    Rational found = claim.at(z);
    Rational expected = list.at(z);
    return found.equals(expected)
        ? Finding.HOLDS
        : Finding.broken(
            "the generating function at t = "
                + t
                + " and z = ("
                + z
                + ") is "
                + found
                + ", but the plain sum is "
                + expected);
  }

  /** No product of powers of distinct primes is 1. */
  private static Point offThePoles(int ambient) {
    return Point.of(
        Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
            .limit(ambient)
            .map(prime -> Rational.of(BigInteger.ONE, prime))
            .toList());
  }

  /** Bounds the degree of the sum over a common denominator. */
  private static Rational degree(GeneratingFunction function) {
    Rational above = Rational.ZERO;
    Rational below = Rational.ZERO;
    for (GeneratingFunction.Term term : function.terms()) {
      above =
          term.numerator().stream()
              .map(MonomialSum::norm)
              .reduce(above, (a, b) -> a.compareTo(b) < 0 ? b : a);
      below = term.denominator().stream().map(MonomialSum::norm).reduce(below, Rational::add);
    }
    return above.add(below);
  }

  private static Rational norm(Point exponents) {
    return exponents.coordinates().stream().map(Rational::abs).reduce(Rational.ZERO, Rational::add);
  }
}
