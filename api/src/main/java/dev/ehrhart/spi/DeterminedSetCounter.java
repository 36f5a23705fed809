package dev.ehrhart.spi;

import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Counts the determined sets of one half-open simplex. A backend needs nothing else.
 *
 * <p>Besides those of {@link Provider}, its rules are:
 *
 * <ul>
 *   <li><b>Domain.</b> It takes every {@link Simplex}: any n ≥ 0 in any R^N, with coordinates of
 *       any sign and size, and the origin on or off the affine hull. The period d is any positive
 *       rational that makes all vertices integral, not always the least.
 *   <li><b>Result.</b> The value at ℓ is the number of lattice points Σ u_j·α_j with Σ u_j = ℓ and
 *       each u_j in [0, d), or in (0, d] where the facet opposite α_j is removed. This holds at
 *       every real ℓ, the ends of each step included.
 * </ul>
 */
public interface DeterminedSetCounter extends Provider {
  /** Returns #D(σ,ℓ) as a function of the level ℓ. */
  StepFunction count(Simplex simplex, Rational period);

  /**
   * Lists, in any order, each lattice point b whose I_b is not empty, if this counter visits them.
   * The indicator functions of the I_b add up to {@link #count}.
   */
  default Optional<List<DeterminedPoint>> points(Simplex simplex, Rational period) {
    return Optional.empty();
  }

  /**
   * Estimates, quickly and without a clock, the seconds that {@link #count} takes on one core. The
   * cheapest backend is the default, and a job that would never end is refused. A counter without
   * an estimate is never refused, and is the default only when no other has one.
   */
  default OptionalDouble estimateSeconds(Simplex simplex, Rational period) {
    return OptionalDouble.empty();
  }
}
