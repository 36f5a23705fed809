package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The power series numerator(z) / Π (1 − z^exponent)^multiplicity. */
public final class Series {
  private final List<BigInteger> numerator;
  private final SortedMap<Integer, Integer> denominator;

  private Series(List<BigInteger> numerator, SortedMap<Integer, Integer> denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Takes the numerator's coefficients, the constant first, and a multiplicity for each exponent.
   */
  public static Series of(List<BigInteger> numerator, Map<Integer, Integer> denominator) {
    denominator.forEach(
        (exponent, multiplicity) -> {
          if (exponent < 1 || multiplicity < 1) {
            throw new IllegalArgumentException("exponents and multiplicities must be positive");
          }
        });
    int length = numerator.size();
    while (length > 0 && numerator.get(length - 1).signum() == 0) {
      length--;
    }
    return new Series(
        List.copyOf(numerator.subList(0, length)),
        Collections.unmodifiableSortedMap(new TreeMap<>(denominator)));
  }

  /**
   * Returns the numerator's coefficients, the constant first, without trailing zeros. For a lattice
   * polytope the denominator is (1 − z)^(n+1), and this is the h*-vector.
   */
  public List<BigInteger> numerator() {
    return numerator;
  }

  /** Returns the multiplicity of each exponent. */
  public SortedMap<Integer, Integer> denominator() {
    return denominator;
  }

  /** Returns the coefficients of z^0, …, z^(terms − 1). */
  public List<BigInteger> expand(int terms) {
    BigInteger[] values = new BigInteger[terms];
    Arrays.setAll(values, i -> i < numerator.size() ? numerator.get(i) : BigInteger.ZERO);
    denominator.forEach(
        (exponent, multiplicity) -> {
          for (int pass = 0; pass < multiplicity; pass++) {
            CancelledException.throwIfInterrupted();
            for (int i = exponent; i < terms; i++) {
              values[i] = values[i].add(values[i - exponent]);
            }
          }
        });
    return List.of(values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return Objects.hash(numerator, denominator);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(numerator);
    denominator.forEach((exponent, times) -> text.append(" / (1 - z^" + exponent + ")^" + times));
    return text.toString();
  }
}
