package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.pipeline.SimplexJob;
import dev.ehrhart.internal.pipeline.Simplices;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.DeterminedPoints;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.SimplexSum;
import dev.ehrhart.internal.questions.Values;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.internal.Plans;
import java.util.List;

/**
 * The paper's algorithm: a triangulation cuts P into disjoint simplices, and H is the sum of their
 * determined sets. The interior comes directly from D̄, so that reciprocity can be checked.
 */
final class SimplexPipeline implements Reduction {
  // It is dear to estimate, and seldom beats a counter of whole polytopes.
  private static final double WORTH_A_LOOK_SECONDS = 3;

  private final Choices choices;

  SimplexPipeline(Choices choices) {
    this.choices = choices;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Values || question instanceof Levels) {
      offers.addIfSlowerThan(WORTH_A_LOOK_SECONDS, SimplexPipeline::askForTheSum);
    } else if (question instanceof SimplexSum asked) {
      for (DeterminedSetCounter counter : choices.simplexCounters()) {
        if (choices.allows(Choices.SIMPLICES)) {
          offers.add(asked, Route.plan(counter, sum(asked, counter)));
        } else {
          offers.decline(choices.mismatch(counter, Choices.SIMPLICES));
        }
      }
    } else if (question instanceof DeterminedPoints asked) {
      for (DeterminedSetCounter counter : choices.simplexCounters()) {
        offers.add(
            asked, Route.plan(counter, points(asked.simplex(), asked.set().period(), counter)));
      }
    }
  }

  private static void askForTheSum(Question<?> question, Offers offers) {
    if (question instanceof Values asked && asked.set().dimension() >= 0) {
      offers.add(
          asked,
          Route.via(
              ValuesFromLevels.NAME,
              new SimplexSum(asked.set(), asked.region()),
              levels -> levels.values(asked.dilations())));
    } else if (question instanceof Levels asked && asked.set().dimension() >= 0) {
      offers.add(
          asked,
          Route.via(
              "triangulation", new SimplexSum(asked.set(), asked.region()), levels -> levels));
    }
  }

  private Plan<LevelFunction> sum(SimplexSum asked, DeterminedSetCounter counter) {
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
