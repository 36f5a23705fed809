package dev.ehrhart.backend.lp;

import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.Availability;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lattice points b of the zonotope {Au : u in [0, d]^(n+1)}, and each I_b, by linear
 * programs. The cost is two programs for each lattice point of the zonotope and of its projections.
 */
public final class LpCounter implements DeterminedSetCounter {

  private final @Nullable BasisProposer proposer;

  /** Makes the counter. lp_solve is loaded when it is first needed. */
  public LpCounter() {
    this.proposer = null;
  }

  LpCounter(BasisProposer proposer) {
    this.proposer = proposer;
  }

  @Override
  public String name() {
    return "lp";
  }

  @Override
  public Availability availability() {
    return Availability.available(proposer().description());
  }

  @Override
  public StepFunction count(Simplex simplex, Rational period) {
    StepFunction.Builder levels = StepFunction.builder();
    walk(simplex, period, point -> levels.add(point.levels()));
    return levels.build();
  }

  @Override
  public Optional<List<DeterminedPoint>> points(Simplex simplex, Rational period) {
    List<DeterminedPoint> visited = new ArrayList<>();
    walk(simplex, period, visited::add);
    return Optional.of(visited);
  }

  @Override
  public OptionalDouble estimateSeconds(Simplex simplex, Rational period) {
    return OptionalDouble.of(
        WalkSize.programs(simplex, period) * CostModel.program(simplex.dimension() + 1));
  }

  BasisProposer proposer() {
    return proposer != null ? proposer : Shared.PROPOSER;
  }

  private void walk(Simplex simplex, Rational period, Consumer<DeterminedPoint> action) {
    try (ZonotopeWalk walk = new ZonotopeWalk(simplex, period, proposer())) {
      walk.forEach(action);
    }
  }

  private static final class Shared {
    static final BasisProposer PROPOSER = LpSolveLoader.load();
  }
}
