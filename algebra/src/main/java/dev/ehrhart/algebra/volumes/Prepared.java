package dev.ehrhart.algebra.volumes;

import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Polytope;
import java.util.List;

/**
 * A polytope that keeps what the library has worked out, so that a backend need not repeat that.
 */
public interface Prepared {
  /** Returns the generators of the cone over the polytope, in the order of the vertices. */
  List<IntVector> rays();

  /** Returns the linear program of a polytope that is given by constraints. */
  LinearSystem program();

  static List<IntVector> rays(Polytope polytope) {
    return polytope instanceof Prepared known ? known.rays() : Homogeneous.of(polytope.vertices());
  }

  static LinearSystem program(Polytope polytope) {
    return polytope instanceof Prepared known
        ? known.program()
        : LinearSystem.of((Constraints) polytope.description());
  }
}
