package dev.ehrhart.internal.reductions.weights;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.questions.SumFormula;
import dev.ehrhart.internal.questions.Sums;
import dev.ehrhart.internal.reductions.counts.Formulas;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A constant weight multiplies the count, and every sum over the empty polytope is 0. */
public final class PlainSums {
  private static final String CONSTANT = "constant weight";
  private static final String EMPTY = "none (the polytope is empty)";

  private PlainSums() {}

  public static void sums(Sums asked, Offers offers) {
    if (isEmpty(asked.set(), offers) || asked.dilations().isEmpty()) {
      offers.add(
          asked, Route.answer(EMPTY, Collections.nCopies(asked.dilations().size(), Rational.ZERO)));
    } else if (asked.weight().degree() == 0) {
      Rational factor = constant(asked.weight());
      offers.add(
          asked,
          Route.via(
              CONSTANT,
              new FunctionValues(asked.set(), Region.CLOSED, asked.dilations()),
              values ->
                  values.stream().map(value -> factor.multiply(Rational.of(value))).toList()));
    }
  }

  public static void formula(SumFormula asked, Offers offers) {
    if (isEmpty(asked.set(), offers)) {
      offers.add(asked, Route.answer(EMPTY, StepPolynomial.of(List.of())));
    } else if (asked.weight().degree() == 0) {
      offers.add(
          asked,
          Route.via(
              CONSTANT,
              new ClosedForm(asked.set(), Region.CLOSED),
              formula -> Formulas.substitute(formula, Rational.ONE, constant(asked.weight()))));
    }
  }

  /** Tells whether a sum is left to the other reductions. */
  static boolean leaves(RationalPolytope set, Weight weight, Offers offers) {
    return weight.degree() > 0 && !isEmpty(set, offers);
  }

  private static boolean isEmpty(RationalPolytope set, Offers offers) {
    return offers.ask(new Dimension(set)) < 0;
  }

  private static Rational constant(Weight weight) {
    return weight.terms().getOrDefault(Map.of(), Rational.ZERO);
  }
}
