package dev.ehrhart.algebra.weights;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Changes of variables in a weight. */
public final class Weights {
  private Weights() {}

  /** Replaces each linear form by a weight. */
  public static Weight substitute(Weight weight, Function<Point, Weight> replacement) {
    List<Weight> terms = new ArrayList<>();
    weight
        .terms()
        .forEach(
            (powers, coefficient) -> {
              Weight term = Weight.constant(coefficient);
              for (Map.Entry<Point, Integer> power : powers.entrySet()) {
                term = term.multiply(replacement.apply(power.getKey()).pow(power.getValue()));
              }
              terms.add(term);
            });
    return Weight.sum(terms);
  }

  /** Returns the least positive integer whose product with a weight has integer coefficients. */
  public static BigInteger denominator(Weight weight) {
    return weight.terms().values().stream()
        .map(Rational::denominator)
        .reduce(BigInteger.ONE, Rationals::lcm);
  }
}
