package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;

/** A {@link Series} whose numerator may have fractions, as that of a weighted sum does. */
public final class RationalSeries {
  private final Series multiple;
  private final BigInteger divisor;

  private RationalSeries(Series multiple, BigInteger divisor) {
    this.multiple = multiple;
    this.divisor = divisor;
  }

  /** Returns a series divided by a positive integer. */
  public static RationalSeries of(Series multiple, BigInteger divisor) {
    if (divisor.signum() <= 0) {
      throw new IllegalArgumentException("the divisor must be positive");
    }
    return new RationalSeries(multiple, divisor);
  }

  /** Returns the numerator's coefficients, the constant first, without trailing zeros. */
  public List<Rational> numerator() {
    return divided(multiple.numerator());
  }

  /** Returns the multiplicity of each exponent k in Π (1 − z^k). */
  public SortedMap<Integer, Integer> denominator() {
    return multiple.denominator();
  }

  /** Returns the coefficients of z^0, …, z^(terms − 1). */
  public List<Rational> expand(int terms) {
    return divided(multiple.expand(terms));
  }

  @Override
  public String toString() {
    return multiple + (divisor.equals(BigInteger.ONE) ? "" : " / " + divisor);
  }

  private List<Rational> divided(List<BigInteger> numbers) {
    return numbers.stream().map(number -> Rational.of(number, divisor)).toList();
  }
}
