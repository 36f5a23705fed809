package dev.ehrhart.internal.volumes;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.symmetry.SymmetryGroup;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.internal.faces.FaceOrbits;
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

  // A cold JVM takes about a twentieth of this to find a small group, or to list a few bases.
  private static final double WORTH_A_SEARCH_SECONDS = 0.2;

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
            WORTH_A_SEARCH_SECONDS,
            (same, later) ->
                JeffreyKirwan.of(facets)
                    .ifPresent(plan -> later.add(asked, Route.plan(null, plan))));
      }
    }
  }

  /** Offers what needs the vertices. */
  static void offer(FullVolume asked, Offers offers) {
    FreeSum.of(asked.set()).ifPresent(sum -> offers.add(asked, sum.route()));
    // Up to dimension 3, the fans over the facets are a descent that needs no search.
    if (asked.set().dimension() > 3) {
      VolumeByDescent descent = new VolumeByDescent(asked);
      offers.addIfSlowerThan(
          WORTH_A_SEARCH_SECONDS, (same, later) -> offerOrbits(asked, descent, later));
      offers.addIfSlowerThan(WORTH_A_DESCENT_SECONDS, descent);
    }
  }

  /** With symmetry, the same descent starts sooner and gets a second turn in each round. */
  private static void offerOrbits(FullVolume asked, VolumeByDescent descent, Offers offers) {
    PlacingTree.requireBudgetToSample(asked.set().rays().size());
    SymmetryGroup group = FaceOrbits.ofVertices(asked.set().rays(), false);
    if (group.order().doubleValue() >= LEAST_ORDER) {
      offers.addIfSlowerThan(
          0,
          (same, later) ->
              later.add(asked, Route.plan(null, new OrbitPyramids(asked.set(), group))));
      offers.addIfSlowerThan(WORTH_A_SEARCH_SECONDS, descent);
    }
  }
}
