package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.costs.CostModel;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.DirectCounts;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.subjects.polytopes.ShortRows;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.SetCounter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A hull of points may have a short system, which the methods for constraints can count. The
 * permutation matrices, for example, give a table with equal margins.
 */
public final class CountsByFacets {
  private CountsByFacets() {}

  public static void offer(DirectCounts asked, Offers offers) {
    if (asked.set().description() instanceof Points hull
        && (offers.choices().allowsShortcuts() || offers.choices().has(SetCounter.class))) {
      Budget.require(CostModel.STEPS_PER_POINT_OF_A_MODEL * hull.points().size());
      DirectCounts part =
          new DirectCounts(system(asked.set(), offers), asked.closed(), asked.interior());
      offers.add(asked, Route.via("facets", part, counts -> counts));
    }
  }

  /** Returns the same polytope by constraints, with the box that its points give at once. */
  public static RationalPolytope system(RationalPolytope set, Offers offers) {
    if (!(set.description() instanceof Points hull) || hull.points().isEmpty()) {
      return DirectBackend.byFacets(set, offers);
    }
    int n = set.ambientDimension();
    Set<Constraint> rows =
        new LinkedHashSet<>(
            ShortRows.of(offers.ask(new EquationList(set)), offers.ask(new FacetList(set))));
    for (int i = 0; i < n; i++) {
      Budget.spend((long) Budget.STEPS_PER_POLL * hull.points().size());
      int place = i;
      List<Rational> values = hull.points().stream().map(point -> point.get(place)).toList();
      Point axis = Point.sparse(n, Map.of(i, Rational.ONE));
      rows.add(Constraint.atLeast(axis, Collections.min(values)));
      rows.add(Constraint.atMost(axis, Collections.max(values)));
    }
    return RationalPolytope.of(Constraints.of(n, new ArrayList<>(rows)));
  }
}
