package dev.ehrhart.internal.reductions;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Points;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.PointList;
import java.util.ArrayList;
import java.util.List;

/** A hull of many points may have few facets, and is then quicker to list or number by those. */
final class PointsByFacets implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof PointList asked && asked.set().description() instanceof Points) {
      PointList part = new PointList(byFacets(asked.set(), offers), asked.region(), asked.t());
      offers.add(asked, Route.via("facets", part, points -> points));
    } else if (question instanceof Numbering asked && asked.set().description() instanceof Points) {
      Numbering part =
          new Numbering(byFacets(asked.set(), offers), asked.region(), asked.t(), asked.lookups());
      offers.add(asked, Route.via("facets", part, index -> index));
    }
  }

  private static RationalPolytope byFacets(RationalPolytope set, Offers offers) {
    List<Constraint> rows = new ArrayList<>(offers.ask(new EquationList(set)));
    rows.addAll(offers.ask(new FacetList(set)));
    return RationalPolytope.of(Constraints.of(set.ambientDimension(), rows));
  }
}
