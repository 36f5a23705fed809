package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.algebra.numbers.PeriodicSums;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A polynomial in fractional parts while it is added up. */
final class PeriodicTerms {
  private final Map<Map<Rational, Integer>, Rational> terms = new HashMap<>();

  static List<Rational> values(PeriodicPolynomial formula, List<Rational> dilations) {
    List<Rational> values = new ArrayList<>();
    for (Rational t : dilations) {
      values.add(formula.at(t));
    }
    return values;
  }

  static PeriodicPolynomial constant(Rational value, Optional<Rational> spacing) {
    PeriodicTerms constant = new PeriodicTerms();
    constant.add(Map.of(), value);
    return constant.on(spacing);
  }

  void add(Map<Rational, Integer> powers, Rational coefficient) {
    PeriodicSums.add(terms, powers, coefficient);
  }

  /**
   * Returns the sum, made 0 off the multiples of a spacing g if there is one. The factor for that
   * is 1 − {t/g} − {−t/g}, and where it is 1, each {s·t} with an integer s·g vanishes.
   */
  PeriodicPolynomial on(Optional<Rational> spacing) {
    if (spacing.isEmpty()) {
      return PeriodicPolynomial.of(terms);
    }
    Rational g = spacing.get();
    PeriodicTerms product = new PeriodicTerms();
    terms.forEach(
        (powers, coefficient) -> {
          if (powers.keySet().stream().noneMatch(slope -> slope.multiply(g).isInteger())) {
            product.add(powers, coefficient);
            for (Rational slope : List.of(g.inverse(), g.inverse().negate())) {
              Map<Rational, Integer> more = new HashMap<>(powers);
              more.put(slope, 1);
              product.add(more, coefficient.negate());
            }
          }
        });
    return PeriodicPolynomial.of(product.terms);
  }
}
