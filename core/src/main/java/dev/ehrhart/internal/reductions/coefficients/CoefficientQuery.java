package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;
import java.util.function.Function;

/**
 * What the two questions about a coefficient have in common.
 *
 * @param dimension n, or −1 for the empty polytope
 */
record CoefficientQuery(
    Question<?> question, RationalPolytope set, Weight weight, int k, int dimension) {
  static CoefficientQuery of(CoefficientQuestion<?> asked, Offers offers) {
    return new CoefficientQuery(
        asked, asked.set(), asked.weight(), asked.k(), offers.ask(new Dimension(asked.set())));
  }

  /** Returns the highest k for which c_k need not vanish, or −1. */
  int degree() {
    return dimension < 0 ? -1 : dimension + weight.degree();
  }

  boolean isCount() {
    return weight.equals(Weight.ONE);
  }

  /** Offers, for either question, a formula that follows from the answers to some others. */
  <A> void offer(
      Offers offers,
      String name,
      List<? extends Question<A>> parts,
      Function<List<A>, PeriodicPolynomial> formula) {
    if (question instanceof CoefficientValues asked) {
      offers.add(
          asked,
          Route.viaAll(
              name,
              parts,
              0,
              answers -> PeriodicTerms.values(formula.apply(answers), asked.dilations())));
    } else if (question instanceof CoefficientFormula asked) {
      offers.add(asked, Route.viaAll(name, parts, 0, formula));
    }
  }
}
