package dev.ehrhart.algebra.lattices;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.Optional;

/**
 * The lattice points in the dilations of the affine hull of a nonempty polytope P.
 *
 * <p>If aff P misses the origin, t·aff P holds lattice points only when t is a multiple of a
 * spacing g. On the line 2x + 2y = 3, for example, g is 2/3, and at t = g the points are (1, 0) +
 * k·(1, −1).
 *
 * @param basis a basis of the lattice parallel to P
 * @param step a lattice point in g·aff P, or else the origin
 * @param spacing g, if aff P misses the origin
 */
public record AffineLattice(List<IntVector> basis, IntVector step, Optional<Rational> spacing) {
  /**
   * Finds the lattice of a polytope.
   *
   * @param directions integer vectors with the same linear span as P
   * @param equations those of aff P
   * @param ambient the length of each vector
   */
  public static AffineLattice of(
      List<IntVector> directions, List<Constraint> equations, int ambient) {
    Lattice lattice = Lattice.saturation(directions, ambient);
    for (Constraint equation : equations) {
      if (equation.bound().signum() != 0) {
        IntVector normal = IntVector.along(equation.normal().scale(equation.bound()));
        Lattice.Slice slice = lattice.slice(normal);
        IntVector step = slice.step().orElseThrow();
        return new AffineLattice(
            slice.kernel().basis(),
            step,
            Optional.of(Rational.of(normal.dot(step)).divide(equation.bound().abs())));
      }
    }
    return new AffineLattice(lattice.basis(), IntVector.of(new long[ambient]), Optional.empty());
  }
}
