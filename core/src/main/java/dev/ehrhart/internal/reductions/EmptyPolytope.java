package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.geometry.Census;
import dev.ehrhart.internal.geometry.Discontinuities;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Changes;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.EhrhartSeries;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.Values;
import dev.ehrhart.internal.questions.VertexCensus;
import dev.ehrhart.internal.questions.VertexList;
import dev.ehrhart.internal.questions.Volume;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The empty polytope has L = 0 at every t. */
final class EmptyPolytope implements Reduction {
  private static final String NAME = "none (the polytope is empty)";

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Values asked && isEmpty(asked.set(), offers)) {
      offers.add(
          asked,
          Route.answer(NAME, Collections.nCopies(asked.dilations().size(), BigInteger.ZERO)));
    } else if (question instanceof Levels asked && isEmpty(asked.set(), offers)) {
      offers.add(
          asked,
          Route.answer(
              NAME,
              new LevelFunction(StepFunction.builder().build(), -1, Rational.ONE, asked.region())));
    } else if (question instanceof ClosedForm asked && isEmpty(asked.set(), offers)) {
      offers.add(asked, Route.answer(NAME, StepPolynomial.of(List.of())));
    } else if (question instanceof EhrhartSeries asked && isEmpty(asked.set(), offers)) {
      offers.add(asked, Route.answer(NAME, Series.of(List.of(), Map.of())));
    } else if (question instanceof Volume asked && isEmpty(asked.set(), offers)) {
      offers.add(asked, Route.answer(NAME, Rational.ZERO));
    } else if (question instanceof VertexCensus asked && isEmpty(asked.set(), offers)) {
      offers.add(asked, Route.answer(NAME, new Census(Rational.ZERO, Map.of())));
    } else if (question instanceof Changes asked && isEmpty(asked.set(), offers)) {
      offers.add(asked, Route.answer(NAME, Discontinuities.NONE));
    } else if (question instanceof VertexList asked && isEmpty(asked.set(), offers)) {
      offers.add(asked, Route.answer(NAME, List.of()));
    }
  }

  static boolean isEmpty(RationalPolytope set, Offers offers) {
    return offers.ask(new Dimension(set)) < 0;
  }
}
