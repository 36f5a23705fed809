package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.faces.FaceOrbits;
import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.symmetry.SymmetryGroup;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.volumes.Prepared;
import dev.ehrhart.algebra.weights.Moments;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.VolumeCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The methods for volumes and integrals that beat a triangulation where they apply. */
public final class VolumeBackend implements VolumeCounter {
  static final String DESCENT = "descent";
  static final String FANS = "fans";
  static final String LAWRENCE = "lawrence";
  static final String LAWRENCE_TWO_PASS = "lawrence-two-pass";
  static final String ORBIT_PYRAMIDS = "orbit-pyramids";
  static final String RESIDUES = "residues";

  // A smaller group does not make up for the many simplices of the boundary.
  private static final int LEAST_ORDER = 8;

  public VolumeBackend() {}

  @Override
  public String name() {
    return "volume";
  }

  @Override
  public List<String> methodNames() {
    return List.of(DESCENT, FANS, LAWRENCE, LAWRENCE_TWO_PASS, ORBIT_PYRAMIDS, RESIDUES);
  }

  @Override
  public List<Plan<Rational>> volume(Polytope polytope) {
    Plan<Rational> descent = new DescentPlan(polytope);
    Lazy<Optional<SymmetryGroup>> group = new Lazy<>(() -> largeGroup(polytope));
    List<Plan<Rational>> plans = new ArrayList<>();
    if (polytope.dimension() == 2 || polytope.dimension() == 3) {
      plans.add(FacetFans.of(polytope));
    }
    plans.add(
        Plans.deferred(
            ORBIT_PYRAMIDS,
            CostModel.WORTH_A_SEARCH_SECONDS,
            () -> group.get().map(found -> new OrbitPyramids(polytope, found))));
    plans.add(
        Plans.deferred(DESCENT, CostModel.WORTH_A_DESCENT_SECONDS, () -> Optional.of(descent)));
    // With symmetry, the same descent starts sooner and gets a second turn in each round.
    plans.add(
        Plans.deferred(
            DESCENT, CostModel.WORTH_A_SEARCH_SECONDS, () -> group.get().map(found -> descent)));
    return plans;
  }

  @Override
  public List<Plan<Rational>> relativeVolume(Polytope polytope) {
    if (!(polytope.description() instanceof Constraints)) {
      return List.of();
    }
    Lazy<FacetForms> facets = new Lazy<>(() -> new FacetForms(polytope));
    List<Plan<Rational>> plans = new ArrayList<>(lawrence(facets, Optional::empty));
    plans.add(
        Plans.deferred(
            RESIDUES, CostModel.WORTH_A_SEARCH_SECONDS, () -> JeffreyKirwan.of(facets.get())));
    return plans;
  }

  @Override
  public List<Plan<Rational>> integral(Polytope polytope, int dimension, Weight weight) {
    if (!(polytope.description() instanceof Constraints) || dimension == 0) {
      return List.of();
    }
    Lazy<Integrand> integrand = new Lazy<>(() -> new Integrand(Moments.of(weight), dimension));
    return lawrence(new Lazy<>(() -> new FacetForms(polytope)), () -> Optional.of(integrand.get()));
  }

  private static List<Plan<Rational>> lawrence(
      Lazy<FacetForms> facets, Supplier<Optional<Integrand>> weight) {
    return List.of(
        Plans.deferred(
            LAWRENCE,
            0,
            () -> Optional.of(new LawrenceFormula(facets.get(), weight.get().orElse(null)))),
        Plans.deferred(
            LAWRENCE_TWO_PASS,
            CostModel.WORTH_A_SEARCH_SECONDS,
            () -> Optional.of(new LawrenceInTwoPasses(facets.get(), weight.get().orElse(null)))));
  }

  private static Optional<SymmetryGroup> largeGroup(Polytope polytope) {
    List<IntVector> rays = Prepared.rays(polytope);
    PlacingTree.requireBudgetToSample(rays.size());
    return Optional.of(FaceOrbits.ofVertices(rays, false))
        .filter(group -> group.order().doubleValue() >= LEAST_ORDER);
  }
}
