package dev.ehrhart.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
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
    List<SortedMap<Rational, Integer>> monomials = new ArrayList<>();
    terms.forEach(
        (powers, coefficient) -> {
          if (coefficient.signum() != 0 && !powers.containsKey(Rational.ZERO)) {
            monomials.add(Collections.unmodifiableSortedMap(new TreeMap<>(powers)));
          }
        });
    monomials.sort(PeriodicPolynomial::compare);
    Map<Map<Rational, Integer>, Rational> sorted = new LinkedHashMap<>();
    for (Map<Rational, Integer> powers : monomials) {
      sorted.put(powers, Objects.requireNonNull(terms.get(powers)));
    }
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

  private static int compare(Map<Rational, Integer> left, Map<Rational, Integer> right) {
    int order = Integer.compare(left.size(), right.size());
    Iterator<Map.Entry<Rational, Integer>> others = right.entrySet().iterator();
    for (Iterator<Map.Entry<Rational, Integer>> own = left.entrySet().iterator();
        order == 0 && own.hasNext(); ) {
      Map.Entry<Rational, Integer> one = own.next();
      Map.Entry<Rational, Integer> other = others.next();
      order = one.getKey().compareTo(other.getKey());
      order = order != 0 ? order : one.getValue().compareTo(other.getValue());
    }
    return order;
  }
}
