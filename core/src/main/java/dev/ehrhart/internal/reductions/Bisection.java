package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.points.SliceIndex;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.internal.questions.Values;
import dev.ehrhart.spi.internal.Budget;
import dev.ehrhart.spi.internal.Plans;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds points by counting slices, in a {@link SliceIndex}. That serves every backend and
 * coordinates of any size, but each point costs many counts, so it is the last resort.
 */
final class Bisection implements Reduction {
  private static final String NAME = "bisection";
  // What planning the smallest count costs.
  private static final double SECONDS_PER_COUNT = 1e-3;
  private static final double SECONDS_PER_COORDINATE = 2e-7;

  private final Supplier<Planner> planners;
  private final boolean lists;

  /**
   * Takes a source of fresh planners, so that nothing about a slice outlives its count.
   *
   * @param lists whether to list what no backend can. A user who has chosen one that cannot list at
   *     all is better served by being told so
   */
  Bisection(Supplier<Planner> planners, boolean lists) {
    this.planners = planners;
    this.lists = lists;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Numbering asked) {
      offerIndex(asked, offers);
    } else if (question instanceof PointList asked && lists) {
      // Without an estimate it is never refused, and loses to any backend that can finish.
      offers.add(
          asked, Route.plan(null, Plans.of(NAME, enough -> Double.NaN, runner -> list(asked))));
    } else if (question instanceof PointList) {
      offers.decline(
          "use the method 'enumeration' of the backend 'search', from the jar"
              + " ehrhart-backend-search");
    }
  }

  /** The whole is counted first, and the steps that this takes are the price of each slice. */
  private void offerIndex(Numbering asked, Offers offers) {
    Constraints system = system(asked.set(), asked.region(), asked.t(), offers::ask, offers::ask);
    double perLookup = SliceIndex.countsPerLookup(system);
    Budget meter = new Budget(Double.POSITIVE_INFINITY);
    Values whole = new Values(asked.set(), asked.region(), List.of(asked.t()));
    BigInteger size = meter.cover(() -> offers.ask(whole)).get(0);
    double counts = Math.min((double) asked.lookups(), size.doubleValue()) * perLookup;
    double seconds =
        counts * (SECONDS_PER_COUNT + (double) meter.spent() / Budget.STEPS_PER_SECOND)
            + SECONDS_PER_COORDINATE * (double) asked.lookups() * system.ambientDimension();
    offers.add(
        asked,
        Route.plan(
            null,
            Plans.of(
                NAME, enough -> seconds, runner -> new SliceIndex(system, size, this::count))));
  }

  private Stream<Point> list(PointList asked) {
    Planner planner = planners.get();
    Constraints system =
        system(asked.set(), asked.region(), asked.t(), planner::answer, planner::answer);
    BigInteger size =
        planner.answer(new Values(asked.set(), asked.region(), List.of(asked.t()))).get(0);
    return Stream.iterate(BigInteger.ZERO, k -> k.compareTo(size) < 0, BigInteger.ONE::add)
        .map(new SliceIndex(system, size, this::count)::get);
  }

  private BigInteger count(Constraints system) {
    Values question = new Values(RationalPolytope.of(system), Region.CLOSED, List.of(Rational.ONE));
    return planners.get().answer(question).get(0);
  }

  /** Returns a closed system with the lattice points of tP or of tP°. */
  private static Constraints system(
      RationalPolytope set,
      Region region,
      Rational t,
      Function<EquationList, List<Constraint>> equations,
      Function<FacetList, List<Constraint>> facets) {
    boolean strict = region == Region.INTERIOR;
    List<Constraint> given = new ArrayList<>();
    if (DirectBackend.describe(set, strict) instanceof Constraints system) {
      given.addAll(system.constraints());
    } else {
      given.addAll(equations.apply(new EquationList(set)));
      given.addAll(facets.apply(new FacetList(set)));
    }
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : given) {
      CancelledException.throwIfInterrupted();
      Rational unit = Rationals.gcd(row.normal().coordinates());
      if (unit.signum() != 0) {
        Point normal = row.normal().scale(unit.inverse());
        Rational bound = row.bound().multiply(t).divide(unit);
        BigInteger rounded = strict ? bound.ceiling().subtract(BigInteger.ONE) : bound.floor();
        rows.add(
            row.isEquation()
                ? Constraint.equalTo(normal, bound)
                : Constraint.atMost(normal, Rational.of(rounded)));
      }
    }
    return Constraints.of(set.ambientDimension(), rows);
  }
}
