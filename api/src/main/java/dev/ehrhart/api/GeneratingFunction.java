package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sum of z^x over a finite set of lattice points x, as a sum of rational functions ±(Σ z^v)/Π(1
 * − z^u). Here z^x is the product of the z_i^(x_i). For the integers from 0 to 99 it is 1/(1 − z) −
 * z^100/(1 − z).
 *
 * <p>One set has many such sums, and which of them the library gives may change with a release.
 */
public final class GeneratingFunction {
  // Fractions of this size already take seconds to reduce.
  private static final long MAX_BITS = 1 << 20;

  private final int ambientDimension;
  private final List<Term> terms;

  private GeneratingFunction(int ambientDimension, List<Term> terms) {
    this.ambientDimension = ambientDimension;
    this.terms = terms;
  }

  /** Returns the sum of some terms in so many variables. Without any it is 0. */
  public static GeneratingFunction of(int ambientDimension, List<Term> terms) {
    for (Term term : terms) {
      term.numerator.forEach(v -> requireDimension(v, ambientDimension));
      term.denominator.forEach(u -> requireDimension(u, ambientDimension));
    }
    return new GeneratingFunction(ambientDimension, List.copyOf(terms));
  }

  /** Returns the number of variables. */
  public int ambientDimension() {
    return ambientDimension;
  }

  /** Returns the terms. */
  public List<Term> terms() {
    return terms;
  }

  /**
   * Returns the exact value.
   *
   * @throws InvalidInputException at a pole of a term, such as z = (1, …, 1), although the whole
   *     sum may have none there
   * @throws LimitExceededException if a power of a coordinate has more than 2^20 bits
   */
  public Rational at(Point z) {
    requireDimension(z, ambientDimension);
    Rational sum = Rational.ZERO;
    for (Term term : terms) {
      Rational above = Rational.ZERO;
      for (Point v : term.numerator) {
        above = above.add(monomial(z, v));
      }
      Rational below = Rational.of(term.sign);
      for (Point u : term.denominator) {
        below = below.multiply(Rational.ONE.subtract(monomial(z, u)));
        if (below.signum() == 0) {
          throw pole(z, "1 - z^(" + u + ") is 0");
        }
      }
      sum = sum.add(above.divide(below));
    }
    return sum;
  }

  /** Tells whether the terms are the same, in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeneratingFunction that
        && ambientDimension == that.ambientDimension
        && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return terms.toString();
  }

  private static Rational monomial(Point z, Point exponents) {
    CancelledException.throwIfInterrupted();
    Rational product = Rational.ONE;
    for (int i = 0; i < z.dimension(); i++) {
      if (z.get(i).signum() == 0 && exponents.get(i).signum() < 0) {
        throw pole(z, "z^(" + exponents + ") divides by 0");
      }
      product = product.multiply(power(z.get(i), exponents.get(i).numerator()));
    }
    return product;
  }

  private static Rational power(Rational base, BigInteger exponent) {
    int bits = base.numerator().abs().max(base.denominator()).bitLength() - 1;
    if (bits == 0) {
      // The positive powers of 0, 1 and −1 repeat after two.
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    if (exponent.abs().compareTo(BigInteger.valueOf(MAX_BITS / bits)) > 0) {
      throw new LimitExceededException(
          "(" + base + ")^" + exponent + " has more bits than the limit of " + MAX_BITS);
    }
    return base.pow(exponent.intValueExact());
  }

  private static InvalidInputException pole(Point z, String cause) {
    return new InvalidInputException("a term has a pole at z = (" + z + "): " + cause);
  }

  private static void requireDimension(Point point, int variables) {
    if (point.dimension() != variables) {
      throw new IllegalArgumentException(
          "(" + point + ") does not have " + variables + " coordinates");
    }
  }

  /** One term sign·(Σ z^v)/Π(1 − z^u). */
  public static final class Term {
    private final int sign;
    private final List<Point> numerator;
    private final List<Point> denominator;

    private Term(int sign, List<Point> numerator, List<Point> denominator) {
      this.sign = sign;
      this.numerator = numerator;
      this.denominator = denominator;
    }

    /**
     * Takes 1 or −1, one or more integer vectors v, and any number of nonzero integer vectors u.
     */
    public static Term of(int sign, List<Point> numerator, List<Point> denominator) {
      if (Math.abs(sign) != 1 || numerator.isEmpty()) {
        throw new IllegalArgumentException("a term needs the sign 1 or -1, and a numerator");
      }
      numerator.forEach(Term::requireIntegers);
      for (Point u : denominator) {
        requireIntegers(u);
        if (u.equals(Point.of(new long[u.dimension()]))) {
          throw new IllegalArgumentException("a denominator has the factor 1 - z^0");
        }
      }
      return new Term(sign, List.copyOf(numerator), List.copyOf(denominator));
    }

    /** Returns 1 or −1. */
    public int sign() {
      return sign;
    }

    /** Returns the v of each monomial z^v. One with a coefficient k is listed k times. */
    public List<Point> numerator() {
      return numerator;
    }

    /** Returns the u of each factor 1 − z^u. */
    public List<Point> denominator() {
      return denominator;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Term that
          && sign == that.sign
          && numerator.equals(that.numerator)
          && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
      return Objects.hash(sign, numerator, denominator);
    }

    @Override
    public String toString() {
      return (sign < 0 ? "-" : "+") + numerator + "/" + denominator;
    }

    private static void requireIntegers(Point exponents) {
      for (int i = 0; i < exponents.dimension(); i++) {
        if (!exponents.get(i).isInteger()) {
          throw new IllegalArgumentException("the exponents (" + exponents + ") are not integers");
        }
      }
    }
  }
}
