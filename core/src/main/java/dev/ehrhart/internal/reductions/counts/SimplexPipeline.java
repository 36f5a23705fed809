package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.internal.pipeline.SimplexJob;
import dev.ehrhart.internal.pipeline.Simplices;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.providers.Choices;
import dev.ehrhart.internal.questions.DeterminedPoints;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.SimplexSum;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.Plan;
import java.util.List;

/**
 * The paper's algorithm: a triangulation cuts P into disjoint simplices, and H is the sum of their
 * determined sets. The interior comes directly from D̄, so that reciprocity can be checked.
 */
public final class SimplexPipeline {
  private SimplexPipeline() {}

  public static void values(FunctionValues asked, Offers offers) {
    if (asked.set().dimension() >= 0) {
      offers.add(
          asked,
          Route.via(
              ValuesFromLevels.NAME,
              new SimplexSum(asked.set(), asked.region()),
              levels -> levels.values(asked.dilations())));
    }
  }

  public static void levels(Levels asked, Offers offers) {
    if (asked.set().dimension() >= 0) {
      offers.add(
          asked,
          Route.via(
              "triangulation", new SimplexSum(asked.set(), asked.region()), levels -> levels));
    }
  }

  public static void sum(SimplexSum asked, Offers offers) {
    Choices choices = offers.choices();
    offers.addPlans(
        asked,
        choices.of(DeterminedSetCounter.class),
        counter -> List.of(sum(asked, counter, choices)));
  }

  public static void points(DeterminedPoints asked, Offers offers) {
    for (DeterminedSetCounter counter : offers.choices().of(DeterminedSetCounter.class)) {
      offers.add(
          asked, Route.plan(counter, points(asked.simplex(), asked.set().period(), counter)));
    }
  }

  private static Plan<LevelFunction> sum(
      SimplexSum asked, DeterminedSetCounter counter, Choices choices) {
    RationalPolytope set = asked.set();
    Simplices simplices =
        new Simplices(set, asked.region(), choices.triangulator(), choices.decomposition());
    return Plans.of(
        Choices.SIMPLICES,
        enough -> simplices.estimateSeconds(counter, enough),
        runner ->
            new LevelFunction(
                SimplexJob.levels(simplices, counter, runner),
                set.dimension(),
                set.period(),
                asked.region()));
  }

  private static Plan<List<DeterminedPoint>> points(
      Simplex simplex, Rational period, DeterminedSetCounter counter) {
    return Plans.of(
        Choices.SIMPLICES,
        enough -> counter.estimateSeconds(simplex, period).orElse(Double.NaN),
        unused ->
            counter
                .points(simplex, period)
                .orElseThrow(
                    () ->
                        new BackendUnavailableException(counter.name() + " does not visit them")));
  }
}
