package dev.ehrhart.api;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial with rational coefficients in the coordinates of a point.
 *
 * <p>It is held as a polynomial in some linear forms, so that (x + y + z)^50 is one term.
 * Arithmetic throws {@link LimitExceededException} beyond the degree 1,000 or 200,000 terms.
 */
public final class Weight implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_DEGREE = 1_000;
  private static final int MAX_TERMS = 200_000;
  // The pairs of terms in one product, so that it ends within seconds.
  private static final long MAX_PAIRS = 20_000_000;

  /** The weight whose sum is the number of points. */
  public static final Weight ONE = constant(Rational.ONE);

  private final TreeMap<Map<Point, Integer>, Rational> terms;

  private Weight(SortedMap<Map<Point, Integer>, Rational> terms) {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    this.terms = new TreeMap<>(terms);
  }

  /** Returns a constant. */
  public static Weight constant(Rational value) {
    return term(Map.of(), value);
  }

  /** Returns a·x. With a unit vector for a, that is one coordinate. */
  public static Weight linear(Point form) {
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    int sign = 0;
    for (Rational entry : form.coordinates()) {
      if (entry.signum() != 0) {
        sign = sign == 0 ? entry.signum() : sign;
        top = top.gcd(entry.numerator());
        bottom = bottom.divide(bottom.gcd(entry.denominator())).multiply(entry.denominator());
      }
    }
    if (sign == 0) {
      return constant(Rational.ZERO);
    }
    Rational content = Rational.of(sign < 0 ? top.negate() : top, bottom);
    return term(Map.of(form.scale(content.inverse()), 1), content);
  }

  /** Returns the sum of some weights, in a time that is linear in their terms. */
  public static Weight sum(List<Weight> summands) {
    SortedMap<Map<Point, Integer>, Rational> sum = Monomials.sum();
    for (Weight summand : summands) {
      summand.terms.forEach((powers, coefficient) -> addTerm(sum, powers, coefficient));
    }
    return new Weight(sum);
  }

  /** Returns this + other. */
  public Weight add(Weight other) {
    return sum(List.of(this, other));
  }

  /** Returns this · other. */
  public Weight multiply(Weight other) {
    requireDegree((long) degree() + other.degree());
    boolean scales = degree() == 0 || other.degree() == 0;
    Weight left = scales ? this : gathered();
    Weight right = scales ? other : other.gathered();
    if ((long) left.terms.size() * right.terms.size() > MAX_PAIRS) {
      throw new LimitExceededException(
          "a product in the weight exceeds the limit of " + MAX_PAIRS + " pairs of terms");
    }
    SortedMap<Map<Point, Integer>, Rational> product = Monomials.sum();
    for (Map.Entry<Map<Point, Integer>, Rational> first : left.terms.entrySet()) {
      for (Map.Entry<Map<Point, Integer>, Rational> second : right.terms.entrySet()) {
        SortedMap<Point, Integer> powers = new TreeMap<>(first.getKey());
        second.getKey().forEach((form, exponent) -> powers.merge(form, exponent, Integer::sum));
        addTerm(
            product,
            Collections.unmodifiableSortedMap(powers),
            first.getValue().multiply(second.getValue()));
      }
    }
    return new Weight(product);
  }

  /** Returns a power, whose exponent must not be negative. */
  public Weight pow(int exponent) {
    if (exponent < 0) {
      throw new InvalidInputException("a weight has no negative powers");
    }
    requireDegree((long) Math.max(1, degree()) * exponent);
    Weight power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.multiply(this);
    }
    return power;
  }

  /** Returns the value at a point. */
  public Rational at(Point x) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Map<Point, Integer>, Rational> term : terms.entrySet()) {
      Rational product = term.getValue();
      for (Map.Entry<Point, Integer> power : term.getKey().entrySet()) {
        product = product.multiply(power.getKey().dot(x).pow(power.getValue()));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  /** Returns the highest degree of a term, which is 0 for every constant. */
  public int degree() {
    int highest = 0;
    for (Map<Point, Integer> powers : terms.keySet()) {
      int degree = 0;
      for (int exponent : powers.values()) {
        degree += exponent;
      }
      highest = Math.max(highest, degree);
    }
    return highest;
  }

  /**
   * Returns the nonzero coefficient of each product of powers of linear forms. Each form is a
   * primitive integer vector whose first nonzero entry is positive.
   */
  public Map<Map<Point, Integer>, Rational> terms() {
    return Collections.unmodifiableMap(terms);
  }

  /** Tells whether the terms are the same. One polynomial can be written in several ways. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weight that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    terms.forEach(
        (powers, coefficient) -> {
          StringBuilder product = new StringBuilder(coefficient.toString());
          powers.forEach((form, exponent) -> product.append(" (" + form + ")^" + exponent));
          sum.add(product);
        });
    return sum.toString();
  }

  /** Makes one form of all those in a weight of degree 1. */
  private Weight gathered() {
    if (terms.size() < 2 || degree() != 1) {
      return this;
    }
    Point linear = null;
    for (Map.Entry<Map<Point, Integer>, Rational> term : terms.entrySet()) {
      for (Point form : term.getKey().keySet()) {
        Point scaled = form.scale(term.getValue());
        linear = linear == null ? scaled : linear.add(scaled);
      }
    }
    return linear(Objects.requireNonNull(linear))
        .add(constant(terms.getOrDefault(Map.of(), Rational.ZERO)));
  }

  private static Weight term(Map<Point, Integer> powers, Rational coefficient) {
    SortedMap<Map<Point, Integer>, Rational> one = Monomials.sum();
    one.put(powers, coefficient);
    return new Weight(one);
  }

  private static void addTerm(
      Map<Map<Point, Integer>, Rational> sum, Map<Point, Integer> powers, Rational coefficient) {
    CancelledException.throwIfInterrupted();
    sum.merge(powers, coefficient, Rational::add);
    if (sum.size() > MAX_TERMS) {
      throw new LimitExceededException("the weight exceeds the limit of " + MAX_TERMS + " terms");
    }
  }

  private static void requireDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new LimitExceededException(
          "the degree of the weight exceeds the limit of " + MAX_DEGREE);
    }
  }
}
