package dev.ehrhart.backend.volume;

import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Descent} has no estimate, so it is priced by doing it, in the turns that it is given.
 */
final class DescentPlan implements Plan<Rational> {
  // So many faces take about as long as the shortest search for automorphisms.
  private static final int FEW_FACES = 32;

  private final Polytope set;
  private @Nullable Descent descent;
  private @Nullable Rational volume;
  private double steps;

  DescentPlan(Polytope set) {
    this.set = set;
  }

  @Override
  public String method() {
    return VolumeBackend.DESCENT;
  }

  @Override
  public double estimateSeconds(double enough) {
    Budget budget = new Budget(enough * Budget.STEPS_PER_SECOND - steps);
    try {
      if (budget.attempt(this::volume).isPresent()) {
        return 0;
      }
    } finally {
      steps += (double) budget.spent();
    }
    if (steps < enough * Budget.STEPS_PER_SECOND) {
      throw Budget.postponed();
    }
    return Math.nextUp(steps / Budget.STEPS_PER_SECOND);
  }

  @Override
  public Rational run(Runner runner) {
    return volume();
  }

  private Rational volume() {
    try {
      if (volume == null) {
        descent = descent == null ? new Descent(set, FEW_FACES) : descent;
        volume = descent.volume();
      }
      return volume;
    } catch (LimitExceededException | OutOfMemoryError e) {
      descent = null;
      throw e;
    }
  }
}
