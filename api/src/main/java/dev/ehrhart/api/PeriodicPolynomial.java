package dev.ehrhart.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A closed form for a coefficient function: a polynomial in the fractional parts {s·t} = s·t −
 * ⌊s·t⌋, for some rational slopes s. On the segment [0, 3/2], for example, c_0 is 1 − {3t/2}.
 */
public final class PeriodicPolynomial {
  private final Map<Map<Rational, Integer>, Rational> terms;

  private PeriodicPolynomial(Map<Map<Rational, Integer>, Rational> terms) {
    this.terms = terms;
  }

  /** Takes the coefficient of each monomial, which gives a positive exponent to some slopes. */
  public static PeriodicPolynomial of(Map<Map<Rational, Integer>, Rational> terms) {
    Map<Map<Rational, Integer>, Rational> sorted = Monomials.sum();
    terms.forEach(
        (powers, coefficient) -> {
          if (coefficient.signum() != 0 && !powers.containsKey(Rational.ZERO)) {
            sorted.put(Collections.unmodifiableSortedMap(new TreeMap<>(powers)), coefficient);
          }
        });
    return new PeriodicPolynomial(Collections.unmodifiableMap(sorted));
  }

  /** Returns the nonzero coefficient of each monomial, the constant first. */
  public Map<Map<Rational, Integer>, Rational> terms() {
    return terms;
  }

  /** Returns the value at t. */
  public Rational at(Rational t) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Map<Rational, Integer>, Rational> term : terms.entrySet()) {
      CancelledException.throwIfInterrupted();
      Rational product = Rational.ONE;
      for (Map.Entry<Rational, Integer> power : term.getKey().entrySet()) {
        product =
            product.multiply(power.getKey().multiply(t).mod(Rational.ONE).pow(power.getValue()));
      }
      sum = product.signum() == 0 ? sum : sum.add(term.getValue().multiply(product));
    }
    return sum;
  }

  @Override
  public String toString() {
    return terms.toString();
  }
}
