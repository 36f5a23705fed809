package dev.ehrhart.spi;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.List;

/**
 * Finds volumes and integrals without counting.
 *
 * <p>Each method lists the ways in which it can answer, the likeliest first, and may list none.
 * Besides those of {@link Provider}, the rules are:
 *
 * <ul>
 *   <li><b>Domain.</b> The polytope is bounded and not empty.
 *   <li><b>Measure.</b> In the directions of the affine hull, a cell of the lattice has volume 1. A
 *       point has volume 1.
 *   <li><b>Laziness.</b> Listing plans is instant. Work starts with a plan's estimate or its run.
 *   <li><b>Agreement.</b> All plans for one question give the same number.
 * </ul>
 */
public interface VolumeCounter extends Provider {
  /**
   * Plans the volume of a polytope of full dimension n ≥ 1. The library has found its vertices, and
   * has changed the coordinates of any other polytope.
   */
  default List<Plan<Rational>> volume(Polytope polytope) {
    return List.of();
  }

  /**
   * Plans the volume of a polytope as it was given, of any dimension n ≥ 1. Its vertices may be out
   * of reach, so this is for methods that need only its {@link Polytope#description}.
   */
  default List<Plan<Rational>> relativeVolume(Polytope polytope) {
    return List.of();
  }

  /**
   * Plans the integral of a weight of degree 1 or more over a polytope as it was given.
   *
   * @param dimension that of the polytope, which may be 0 and is known without its vertices
   */
  default List<Plan<Rational>> integral(Polytope polytope, int dimension, Weight weight) {
    return List.of();
  }
}
