package dev.ehrhart.internal.volumes;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.internal.questions.Volume;
import java.util.Optional;

/** Offers the methods for a volume other than a triangulation. */
final class Volumes {
  // A cold JVM takes about a third of this to find the facets and start a descent.
  private static final double WORTH_A_DESCENT_SECONDS = 0.5;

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
    }
  }

  /** Offers what needs the vertices. */
  static void offer(FullVolume asked, Offers offers) {
    FreeSum.of(asked.set()).ifPresent(sum -> offers.add(asked, sum.route()));
    // Up to dimension 3, the fans over the facets are a descent that needs no search.
    if (asked.set().dimension() > 3) {
      offers.addIfSlowerThan(WORTH_A_DESCENT_SECONDS, new VolumeByDescent(asked));
    }
  }
}
