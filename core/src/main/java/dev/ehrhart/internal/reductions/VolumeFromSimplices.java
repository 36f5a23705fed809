package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.internal.triangulation.DeterminantJob;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.internal.Plans;
import java.util.List;

/** The volume is the sum of the determinants of a triangulation, divided by n!. */
final class VolumeFromSimplices implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof FullVolume asked) {
      PlacingTree.requireBudgetToSample(asked.set().rays().size());
      PlacingTree tree = new PlacingTree(asked.set().rays(), List.of());
      Plan<Rational> plan =
          Plans.of(
              "determinants of a triangulation",
              enough -> DeterminantJob.estimateSeconds(tree, enough),
              runner -> DeterminantJob.of(tree, asked.set().period()).volume(runner));
      offers.add(asked, Route.plan(null, plan));
    }
  }
}
