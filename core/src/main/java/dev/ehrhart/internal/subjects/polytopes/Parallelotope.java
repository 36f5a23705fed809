package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.List;

/** The relative volume of a parallelotope, in the lattice of its own span. */
public final class Parallelotope {
  private Parallelotope() {}

  /** Takes independent edges. For integer ones, it is the gcd of their maximal minors. */
  public static Rational volume(List<Point> edges) {
    if (edges.isEmpty()) {
      return Rational.ONE;
    }
    Rational scale = Rational.ONE;
    IntVector[] primitive = new IntVector[edges.size()];
    for (int i = 0; i < primitive.length; i++) {
      primitive[i] = IntVector.along(edges.get(i));
      scale = scale.multiply(Rationals.gcd(edges.get(i).coordinates()));
    }
    List<IntVector> rows = List.of(IntVector.transpose(primitive, primitive[0].length()));
    List<IntVector> basis =
        rows.size() == edges.size() ? rows : Lattice.generatedBy(rows, edges.size()).basis();
    return scale.multiply(Rational.of(Tableau.of(basis, edges.size()).denominator().value()));
  }
}
