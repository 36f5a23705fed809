package dev.ehrhart.internal.volumes;

import dev.ehrhart.algebra.weights.Moments;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Integral;
import dev.ehrhart.internal.questions.Volume;
import java.util.Map;

/** Offers the methods for an integral. That of a constant is a multiple of the volume. */
final class Integrals {
  // Multiplying a weight out and planning each factor takes a cold JVM a good part of this.
  private static final double WORTH_EXPANDING_SECONDS = 0.2;

  private Integrals() {}

  static void offer(Integral asked, Offers offers) {
    RationalPolytope set = asked.set();
    if (asked.weight().degree() == 0) {
      Rational constant = asked.weight().terms().getOrDefault(Map.of(), Rational.ZERO);
      offers.add(asked, Route.via("a constant weight", new Volume(set), constant::multiply));
      return;
    }
    int dimension = offers.ask(new Dimension(set));
    if (dimension < 0) {
      offers.add(asked, Route.answer("none (the polytope is empty)", Rational.ZERO));
      return;
    }
    Integrand integrand = new Integrand(Moments.of(asked.weight()), dimension);
    // Each method plans in turns of its own, so that a hull holds up only the one that needs it.
    offers.addIfSlowerThan(
        0,
        (same, later) ->
            later.add(asked, Route.plan(null, new IntegralFromSimplices(set, integrand))));
    if (set.description() instanceof Constraints && dimension > 0) {
      offers.addIfSlowerThan(
          0,
          (same, later) ->
              later.add(
                  asked, Route.plan(null, new LawrenceFormula(new FacetForms(set), integrand))));
      offers.addIfSlowerThan(WORTH_EXPANDING_SECONDS, new Fubini());
    }
  }
}
