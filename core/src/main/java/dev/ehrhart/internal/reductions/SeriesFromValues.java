package dev.ehrhart.internal.reductions;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.EhrhartSeries;
import dev.ehrhart.internal.questions.VertexCensus;

/** The series follows from as many values of L at integers as the degree of its denominator. */
final class SeriesFromValues implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (!(question instanceof EhrhartSeries asked) || EmptyPolytope.isEmpty(asked.set(), offers)) {
      return;
    }
    Denominator denominator =
        Denominator.of(
            offers.ask(new VertexCensus(asked.set())),
            offers.ask(new Dimension(asked.set())),
            offers.limits());
    offers.add(
        asked,
        Route.via(
            "from the first " + denominator.degree() + " values",
            denominator.firstValues(asked),
            values -> denominator.series(asked.region(), values)));
  }
}
