package dev.ehrhart.internal.volumes;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.spi.Plan;
import java.util.Optional;

/** Offers the methods for a volume other than a triangulation. */
final class Volumes {
  // A cold JVM takes about a third of this to find the facets and start a descent.
  private static final double WORTH_A_DESCENT_SECONDS = 0.5;

  // A cold JVM takes about a tenth of this to list the bases of a small system.
  private static final double WORTH_RESIDUES_SECONDS = 0.2;

  // A smaller group does not make up for the many simplices of the boundary.
  private static final int LEAST_ORDER = 8;

  private Volumes() {}

  /** Offers what the facets give without the vertices. */
  static void offer(Volume asked, Offers offers) {
    if (asked.set().description() instanceof Constraints
        && offers.ask(new Dimension(asked.set())) > 0) {
      FacetForms facets = new FacetForms(asked.set());
      Optional<Split> product = LinearProduct.of(facets);
      offers.add(
          asked,
          product.isPresent()
              ? product.get().route()
              : Route.plan(null, new LawrenceFormula(facets, null)));
      if (product.isEmpty()) {
        offers.addIfSlowerThan(
            WORTH_RESIDUES_SECONDS, (same, later) -> offer(asked, JeffreyKirwan.of(facets), later));
      }
    }
  }

  /** Offers what needs the vertices. */
  static void offer(FullVolume asked, Offers offers) {
    FreeSum.of(asked.set()).ifPresent(sum -> offers.add(asked, sum.route()));
    // Up to dimension 3, the fans over the facets are a descent that needs no search.
    if (asked.set().dimension() > 3) {
      offers.addIfSlowerThan(WORTH_A_DESCENT_SECONDS, new VolumeByDescent(asked));
      offers.addIfSlowerThan(
          WORTH_A_DESCENT_SECONDS,
          (same, later) -> offer(asked, OrbitPyramids.of(asked.set(), LEAST_ORDER), later));
    }
  }

  private static void offer(
      Question<Rational> asked, Optional<Plan<Rational>> plan, Offers offers) {
    if (plan.isPresent()) {
      offers.add(asked, Route.plan(null, plan.get()));
    }
  }
}
