package dev.ehrhart.internal.reductions.sets;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.costs.CostModel;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.DirectCounts;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.internal.questions.SetCount;
import dev.ehrhart.internal.questions.SetPointList;
import dev.ehrhart.internal.questions.SetSampler;
import dev.ehrhart.internal.questions.SetSums;
import dev.ehrhart.internal.reductions.counts.CountsByFacets;
import dev.ehrhart.internal.reductions.counts.DirectBackend;
import dev.ehrhart.internal.reductions.points.DirectPoints;
import dev.ehrhart.internal.reductions.points.Draws;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.subjects.sets.Definitions;
import dev.ehrhart.internal.subjects.sets.Models;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.SetCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts sets and polytopes to each {@link SetCounter}, whole and one t at a time. */
public final class SetCounters {
  private static final String NAME = "the whole set";
  private static final String EMPTY = "none (the bounds leave no point)";

  private SetCounters() {}

  public static void sums(SetSums asked, Offers offers) {
    if (asked.set().plain().isPresent()
        || Definitions.areIn(asked.set().given())
        || asked.weight().degree() > 0
        || asked.dilations().stream().anyMatch(t -> t.signum() <= 0)) {
      return;
    }
    Rational factor = asked.weight().terms().getOrDefault(Map.of(), Rational.ZERO);
    offerEach(
        asked,
        asked.dilations().size(),
        offers,
        later -> asked.dilations().stream().map(t -> new SetCount(asked.set(), t)).toList(),
        counts -> counts.stream().map(count -> factor.multiply(Rational.of(count))).toList());
  }

  public static void polytope(DirectCounts asked, Offers offers) {
    if (!(asked.set().description() instanceof Constraints)) {
      return;
    }
    offerEach(
        asked,
        asked.closed().size() + asked.interior().size(),
        offers,
        later ->
            Stream.concat(
                    asked.closed().stream().map(t -> closed(asked.set(), Region.CLOSED, t)),
                    asked.interior().stream().map(t -> closed(asked.set(), Region.INTERIOR, t)))
                .map(set -> new SetCount(set, Rational.ONE))
                .toList(),
        counts -> counts);
  }

  public static void count(SetCount asked, Offers offers) {
    offerPlans(asked, asked.set(), asked.t(), offers, BigInteger.ZERO, SetCounter::count);
  }

  public static void points(SetPointList asked, Offers offers) {
    offerList(asked, asked.set(), asked.t(), offers);
  }

  public static void polytopePoints(PointList asked, Offers offers) {
    if (offers.choices().has(SetCounter.class)) {
      SplitSet set = closed(CountsByFacets.system(asked.set(), offers), asked.region(), asked.t());
      offerList(asked, set, Rational.ONE, offers);
    }
  }

  public static void sampler(SetSampler asked, Offers offers) {
    if (asked.set().plain().isPresent() || !asked.isUniform()) {
      return;
    }
    offerPlans(
        asked,
        asked.set(),
        asked.t(),
        offers,
        random -> {
          throw Draws.nothingToDraw();
        },
        (counter, model) -> Plans.mapEach(counter.index(model, asked.draws()), Draws::from));
  }

  private static void offerList(
      Question<Stream<Point>> asked, SplitSet set, Rational t, Offers offers) {
    offerPlans(
        asked,
        set,
        t,
        offers,
        Stream.empty(),
        (counter, model) -> DirectPoints.neverTooLong(counter.points(model), offers.limits()));
  }

  private static <R> void offerPlans(
      Question<R> asked,
      SplitSet set,
      Rational t,
      Offers offers,
      R ifEmpty,
      BiFunction<SetCounter, Model, List<Plan<R>>> plans) {
    List<SetCounter> counters = offers.choices().of(SetCounter.class);
    if (!counters.isEmpty() && !Definitions.areIn(set.given())) {
      set.modelAt(t)
          .ifPresentOrElse(
              model -> offers.addPlans(asked, counters, counter -> plans.apply(counter, model)),
              () -> offers.add(asked, Route.answer(EMPTY, ifEmpty)));
    }
  }

  private static <R> void offerEach(
      Question<R> asked,
      int dilations,
      Offers offers,
      Function<Offers, List<SetCount>> parts,
      Function<List<BigInteger>, R> last) {
    if (offers.choices().has(SetCounter.class)) {
      offers.addIfSlowerThan(
          CostModel.SECONDS_PER_MODEL * (dilations - 1),
          later -> {
            Budget.require(CostModel.STEPS_PER_MODEL * (dilations - 1));
            // The last dilation is mostly the largest, and shows soonest if the route is too dear.
            later.add(
                asked,
                Route.viaAll(
                    NAME, reversed(parts.apply(later)), 0, counts -> last.apply(reversed(counts))));
          });
    }
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> reversed = new ArrayList<>(list);
    Collections.reverse(reversed);
    return reversed;
  }

  /** Returns a closed polytope with the lattice points of a system at t, or of its interior. */
  private static SplitSet closed(RationalPolytope system, Region region, Rational t) {
    boolean strict = region == Region.INTERIOR;
    Constraints given = (Constraints) DirectBackend.describe(system, strict);
    return SplitSet.of(
        PolyhedralSet.of(Models.rounded(given.constraints(), given.ambientDimension(), strict, t)));
  }
}
