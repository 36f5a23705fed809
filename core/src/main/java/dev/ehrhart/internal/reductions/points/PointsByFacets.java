package dev.ehrhart.internal.reductions.points;

import dev.ehrhart.api.Points;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.internal.reductions.counts.DirectBackend;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/** A hull of many points may have few facets, and is then quicker to list or number by those. */
public final class PointsByFacets {
  private PointsByFacets() {}

  public static void list(PointList asked, Offers offers) {
    if (applies(asked.set(), offers)) {
      PointList part =
          new PointList(DirectBackend.byFacets(asked.set(), offers), asked.region(), asked.t());
      offers.add(asked, Route.via("facets", part, points -> points));
    }
  }

  public static void number(Numbering asked, Offers offers) {
    if (applies(asked.set(), offers)) {
      Numbering part =
          new Numbering(
              DirectBackend.byFacets(asked.set(), offers),
              asked.region(),
              asked.t(),
              asked.lookups());
      offers.add(asked, Route.via("facets", part, index -> index));
    }
  }

  private static boolean applies(RationalPolytope set, Offers offers) {
    return set.description() instanceof Points
        && offers.choices().allowsShortcuts()
        && offers.choices().countsDirectly();
  }
}
