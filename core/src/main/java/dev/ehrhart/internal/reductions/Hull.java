package dev.ehrhart.internal.reductions;

import dev.ehrhart.internal.geometry.Census;
import dev.ehrhart.internal.geometry.Discontinuities;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Changes;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.questions.VertexCensus;
import dev.ehrhart.internal.questions.VertexList;

/**
 * Every fact about a polytope's shape follows from its vertices, however long they take to find.
 */
final class Hull implements Reduction {
  private static final String NAME = "convex hull";

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Dimension asked) {
      offers.add(asked, Route.answer(NAME, asked.set().dimension()));
    } else if (question instanceof VertexList asked) {
      offers.add(asked, Route.answer(NAME, asked.set().vertices()));
    } else if (question instanceof FacetList asked) {
      offers.add(asked, Route.answer(NAME, asked.set().facets()));
    } else if (question instanceof EquationList asked) {
      offers.add(asked, Route.answer(NAME, asked.set().equations()));
    } else if (question instanceof VertexCensus asked) {
      offers.add(asked, Route.answer(NAME, Census.of(asked.set())));
    } else if (question instanceof Grid asked) {
      offers.add(asked, Route.via(NAME, new VertexCensus(asked.set()), Census::unit));
    } else if (question instanceof Changes asked && asked.set().dimension() >= 0) {
      offers.add(asked, Route.answer(NAME, Discontinuities.of(asked.set().flattening())));
    }
  }
}
