package dev.ehrhart.internal.triangulation;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.volumes.DeterminantJob;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.volumes.Prepared;
import dev.ehrhart.algebra.weights.Moments;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.VolumeCounter;
import java.util.List;
import java.util.Optional;

/**
 * Volumes and integrals as sums over the simplices of a triangulation. It needs no other module.
 */
public final class PlainVolumes implements VolumeCounter {
  static final String METHOD = "triangulation";

  public PlainVolumes() {}

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public List<String> methodNames() {
    return List.of(METHOD);
  }

  @Override
  public List<Plan<Rational>> volume(Polytope polytope) {
    return List.of(Plans.deferred(METHOD, 0, () -> Optional.of(determinants(polytope))));
  }

  @Override
  public List<Plan<Rational>> integral(Polytope polytope, int dimension, Weight weight) {
    return List.of(
        Plans.deferred(
            METHOD,
            0,
            () ->
                Optional.of(
                    new IntegralFromSimplices(
                        polytope, new Integrand(Moments.of(weight), dimension)))));
  }

  /** The volume is the sum of the determinants, divided by n!. */
  private static Plan<Rational> determinants(Polytope polytope) {
    List<IntVector> rays = Prepared.rays(polytope);
    PlacingTree.requireBudgetToSample(rays.size());
    PlacingTree tree = new PlacingTree(rays, List.of());
    return Plans.of(
        METHOD,
        enough -> DeterminantJob.estimateSeconds(tree, enough),
        runner -> DeterminantJob.of(tree, polytope.period()).volume(runner));
  }
}
