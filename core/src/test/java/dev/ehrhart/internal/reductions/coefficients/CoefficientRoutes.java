package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Catalogue;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.work.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Asks for coefficients by one route at a time. */
final class CoefficientRoutes {
  static final Execution ONE_THREAD = Execution.onThreads(1, null, null);
  static final Reduction<CoefficientQuestion<?>> FACES = CoefficientFromFaces::offer;
  static final Reduction<CoefficientQuestion<?>> VALUES =
      (question, offers) -> {
        if (question instanceof CoefficientValues asked) {
          CoefficientFromValues.offer(asked, offers);
        }
      };
  static final Reduction<CoefficientQuestion<?>> FORMULA = CoefficientFromFormula::offer;
  static final Reduction<CoefficientQuestion<?>> LEADING = LeadingCoefficient::offer;
  static final List<Rational> SOME_T =
      Stream.of("0", "1", "-1", "22/7", "-5/2", "1000001/3").map(Rational::parse).toList();

  private CoefficientRoutes() {}

  static Planner whole() {
    return Planners.whole(ONE_THREAD);
  }

  /** Returns a planner that has one route to a coefficient, and all of them to anything else. */
  static Planner only(Reduction<CoefficientQuestion<?>> route, Execution execution) {
    Planner whole = whole();
    Catalogue either =
        question ->
            List.of(
                question instanceof CoefficientQuestion<?> asked
                    ? new Catalogue.Candidate<>(asked, 0, route)
                    : new Catalogue.Candidate<Question<?>>(
                        question, 0, (asked, offers) -> delegate(asked, whole, offers)));
    return new Planner(either, whole.choices(), Planners.LIMITS, execution);
  }

  private static <R> void delegate(Question<R> question, Planner planner, Offers offers) {
    offers.add(question, Route.answer("delegated", planner.answer(question)));
  }

  static List<Rational> values(
      Reduction<CoefficientQuestion<?>> route,
      RationalPolytope set,
      Weight weight,
      int k,
      List<Rational> ts) {
    return only(route, ONE_THREAD).answer(new CoefficientValues(set, weight, k, ts));
  }

  static List<Rational> byFormula(
      Reduction<CoefficientQuestion<?>> route,
      RationalPolytope set,
      Weight weight,
      int k,
      List<Rational> ts) {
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
