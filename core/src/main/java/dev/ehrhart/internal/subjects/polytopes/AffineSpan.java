package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Subspace;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The affine hull of a polytope. */
public final class AffineSpan {
  private final int dimension;
  private final Lazy<List<Constraint>> equations;

  private AffineSpan(int dimension, int ambient, Supplier<List<IntVector>> forms) {
    this.dimension = dimension;
    equations =
        new Lazy<>(
            () -> {
              if (dimension < 0) {
                return List.of(Constraint.equalTo(Point.of(new long[ambient]), Rational.ONE));
              }
              List<Constraint> found = new ArrayList<>();
              for (IntVector form : dimension < ambient ? forms.get() : List.<IntVector>of()) {
                found.add(Forms.equation(form));
              }
              return Collections.unmodifiableList(found);
            });
  }

  /** Returns the span of homogenised points. */
  static AffineSpan of(List<IntVector> rays, int ambient) {
    List<IntVector> spanning = Tableau.spanning(rays);
    return new AffineSpan(
        spanning.size() - 1,
        ambient,
        () ->
            spanning.size() == ambient
                ? List.of(hyperplane(spanning))
                : Lattice.kernel(spanning, ambient + 1).basis());
  }

  /**
   * Returns a form that vanishes on N independent vectors of length N + 1. It is unique up to a
   * factor, so it takes one elimination and no lattice reduction.
   */
  private static IntVector hyperplane(List<IntVector> spanning) {
    Subspace forms = new Subspace(spanning.size() + 1);
    spanning.forEach(forms::restrict);
    return forms.basis().get(0);
  }

  /** Returns the span of the solutions of a system, and refuses unbounded ones. */
  static AffineSpan of(Constraints system, LinearSystem program, Constraints whole) {
    if (program.isEmpty()) {
      return of(List.of(), system.ambientDimension());
    }
    Optional<IntVector> direction = program.unboundedDirection();
    if (direction.isPresent()) {
      throw Variables.unbounded(system, direction.get(), whole);
    }
    return new AffineSpan(
        program.dimension(),
        system.ambientDimension(),
        () ->
            Tableau.spanning(
                program.tightRows().stream()
                    .mapToObj(row -> Homogeneous.of(system.constraints().get(row)))
                    .toList()));
  }

  /** Returns n, or −1 for the empty polytope. */
  public int dimension() {
    return dimension;
  }

  /** Returns N − n equations, or 0 = 1 for the empty polytope. */
  public List<Constraint> equations() {
    return equations.get();
  }
}
