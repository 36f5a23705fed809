package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.spi.PolytopeCounter;
import java.math.BigInteger;
import java.util.List;

/** L(P°,t) = (−1)^n·L(P,−t), so the interior follows from the closed polytope. */
public final class Reciprocity {
  private static final String NAME = "reciprocity";

  private Reciprocity() {}

  public static void values(FunctionValues asked, Offers offers) {
    if (applies(asked.region(), offers)) {
      boolean even = offers.ask(new Dimension(asked.set())) % 2 == 0;
      List<Rational> negated = asked.dilations().stream().map(Rational::negate).toList();
      offers.add(
          asked,
          Route.via(
              NAME,
              new FunctionValues(asked.set(), Region.CLOSED, negated),
              values -> even ? values : values.stream().map(BigInteger::negate).toList()));
    }
  }

  public static void levels(Levels asked, Offers offers) {
    if (applies(asked.region(), offers)) {
      offers.add(
          asked, Route.via(NAME, new Levels(asked.set(), Region.CLOSED), LevelFunction::reflect));
    }
  }

  public static void formula(ClosedForm asked, Offers offers) {
    if (applies(asked.region(), offers)) {
      Rational sign = Rational.of(offers.ask(new Dimension(asked.set())) % 2 == 0 ? 1 : -1);
      offers.add(
          asked,
          Route.via(
              NAME,
              new ClosedForm(asked.set(), Region.CLOSED),
              formula -> Formulas.substitute(formula, Rational.of(-1), sign)));
    }
  }

  /** Simplex by simplex the interior is counted directly, so that this law can be checked. */
  private static boolean applies(Region region, Offers offers) {
    return region == Region.INTERIOR
        && (offers.choices().has(PolytopeCounter.class) || offers.choices().countsDirectly());
  }
}
