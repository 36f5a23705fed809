package dev.ehrhart.internal.top;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.discovery.Providers;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.reductions.Catalogue;
import dev.ehrhart.internal.reductions.Choices;
import dev.ehrhart.internal.work.Workshop;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Asks for coefficients by one route at a time. */
final class CoefficientRoutes {
  static final Choices CHOICES =
      Choices.resolve(Providers.discover(), null, null, null, null, null);
  static final Limits LIMITS = new Limits(1_000_000, 1e6);
  static final Workshop ONE_THREAD = Workshop.onThreads(1, null, null);
  static final Reduction FACES = new CoefficientFromFaces(CHOICES);
  static final Reduction VALUES = new CoefficientFromValues();
  static final Reduction FORMULA = new CoefficientFromFormula();
  static final Reduction LEADING = new LeadingCoefficient();
  static final List<Rational> SOME_T =
      Stream.of("0", "1", "-1", "22/7", "-5/2", "1000001/3").map(Rational::parse).toList();

  private CoefficientRoutes() {}

  static Planner whole() {
    return Catalogue.planner(CHOICES, LIMITS, ONE_THREAD);
  }

  /** Returns a planner that has one route to a coefficient, and all of them to anything else. */
  static Planner only(Reduction route, Workshop workshop) {
    Planner whole = whole();
    Reduction either =
        (question, offers) -> {
          if (question instanceof CoefficientValues || question instanceof CoefficientFormula) {
            route.offer(question, offers);
          } else {
            delegate(question, whole, offers);
          }
        };
    return new Planner(List.of(either), List::of, LIMITS, workshop);
  }

  private static <R> void delegate(Question<R> question, Planner planner, Offers offers) {
    offers.add(question, Route.answer("delegated", planner.answer(question)));
  }

  static List<Rational> values(
      Reduction route, RationalPolytope set, Weight weight, int k, List<Rational> ts) {
    return only(route, ONE_THREAD).answer(new CoefficientValues(set, weight, k, ts));
  }

  static List<Rational> byFormula(
      Reduction route, RationalPolytope set, Weight weight, int k, List<Rational> ts) {
    return PeriodicTerms.values(
        only(route, ONE_THREAD).answer(new CoefficientFormula(set, weight, k)), ts);
  }

  static RationalPolytope draw(Random random, int ambient, int count, int size, int denominators) {
    List<Point> points = new ArrayList<>();
    while (points.size() < count) {
      Point point = Point.of(random.longs(ambient, -size, size + 1L).toArray());
      points.add(point.scale(Rational.of(1, 1L + random.nextInt(denominators))));
    }
    return RationalPolytope.of(Points.of(points));
  }
}
