package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.Values;
import java.math.BigInteger;
import java.util.List;

/** L(P°,t) = (−1)^n·L(P,−t), so the interior follows from the closed polytope. */
final class Reciprocity implements Reduction {
  private static final String NAME = "reciprocity";

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Values asked && asked.region() == Region.INTERIOR) {
      boolean even = offers.ask(new Dimension(asked.set())) % 2 == 0;
      List<Rational> negated = asked.dilations().stream().map(Rational::negate).toList();
      offers.add(
          asked,
          Route.via(
              NAME,
              new Values(asked.set(), Region.CLOSED, negated),
              values -> even ? values : values.stream().map(BigInteger::negate).toList()));
    } else if (question instanceof Levels asked && asked.region() == Region.INTERIOR) {
      offers.add(
          asked, Route.via(NAME, new Levels(asked.set(), Region.CLOSED), LevelFunction::reflect));
    } else if (question instanceof ClosedForm asked && asked.region() == Region.INTERIOR) {
      Rational sign = Rational.of(offers.ask(new Dimension(asked.set())) % 2 == 0 ? 1 : -1);
      offers.add(
          asked,
          Route.via(
              NAME,
              new ClosedForm(asked.set(), Region.CLOSED),
              formula -> Formulas.substitute(formula, Rational.of(-1), sign)));
    }
  }
}
