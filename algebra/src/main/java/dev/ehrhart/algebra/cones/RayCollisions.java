package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds out that a cone has more rays than may be listed, without listing them.
 *
 * <p>Among k independent draws from N rays, k(k − 1)/2N pairs are equal on average, and more if
 * some rays are likelier than others. So the cone is refused when the equal pairs fall six standard
 * deviations short of those for the limit. Rounding could make one ray look like many, so some of
 * the draws must first prove right in exact arithmetic.
 */
final class RayCollisions implements RaySearch {
  private static final double DEVIATIONS = 6;
  private static final int MAX_DRAWS = 1 << 17;
  private static final int PROVEN_DRAWS = 16;
  private static final double SHARE = 8;

  private final List<IntVector> equations;
  private final FirstCone start;
  private final Map<BitSet, Integer> seen = new HashMap<>();
  private @Nullable RandomRays rays;
  private int draws;
  private long pairs;
  private int proven;

  RayCollisions(List<IntVector> equations, FirstCone start) {
    this.equations = equations;
    this.start = start;
  }

  /** Tells whether McMullen's upper bound theorem allows more rays than the limit. */
  static boolean mayRefuse(FirstCone start) {
    int dimension = start.rank() - 1;
    double bound = 2;
    for (int k = 0; k < dimension / 2; k++) {
      bound *= (double) (start.inequalities().size() - dimension / 2 - k) / (k + 1);
    }
    return bound > DoubleDescription.MAX_RAYS;
  }

  @Override
  public @Nullable List<IntVector> advance() {
    rays = rays == null ? new RandomRays(start) : rays;
    double expected = 0.5 * draws * (draws - 1) / DoubleDescription.MAX_RAYS;
    double margin = DEVIATIONS * Math.sqrt(expected);
    if ((double) pairs < expected - margin) {
      if (start.rayWith(equations, rays.draw(proven)).isEmpty()) {
        throw new Rivals.Withdrawn();
      }
      if (++proven == PROVEN_DRAWS) {
        throw new Rivals.Hopeless();
      }
    } else if ((double) pairs > expected + margin + DEVIATIONS || draws == MAX_DRAWS) {
      throw new Rivals.Withdrawn();
    } else {
      pairs += seen.merge(rays.draw(draws), 1, Integer::sum) - 1;
      draws++;
    }
    return null;
  }

  @Override
  public double fraction() {
    return 0;
  }

  @Override
  public double share(double elapsed) {
    return SHARE;
  }
}
