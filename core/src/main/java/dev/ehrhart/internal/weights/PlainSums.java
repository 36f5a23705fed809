package dev.ehrhart.internal.weights;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.SumFormula;
import dev.ehrhart.internal.questions.Sums;
import dev.ehrhart.internal.questions.Values;
import dev.ehrhart.internal.reductions.Formulas;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A constant weight multiplies the count, and every sum over the empty polytope is 0. */
final class PlainSums implements Reduction {
  private static final String CONSTANT = "constant weight";
  private static final String EMPTY = "none (the polytope is empty)";

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Sums asked) {
      if (isEmpty(asked.set(), offers) || asked.dilations().isEmpty()) {
        offers.add(
            asked,
            Route.answer(EMPTY, Collections.nCopies(asked.dilations().size(), Rational.ZERO)));
      } else if (asked.weight().degree() == 0) {
        Rational factor = constant(asked.weight());
        offers.add(
            asked,
            Route.via(
                CONSTANT,
                new Values(asked.set(), Region.CLOSED, asked.dilations()),
                values ->
                    values.stream().map(value -> factor.multiply(Rational.of(value))).toList()));
      }
    } else if (question instanceof SumFormula asked) {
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
