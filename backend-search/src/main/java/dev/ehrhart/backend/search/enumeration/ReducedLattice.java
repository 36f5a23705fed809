package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Points;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The lattice of a polytope with a basis that is reduced for its shape, from which a {@link Body}
 * in any {@link Order} follows. The last vector of a basis is the one that a search fixes first.
 *
 * <p>The last entry of each dual vector is the coordinate of a central point, times a denominator.
 */
abstract sealed class ReducedLattice permits RowChart, HullChart {
  final int ambient;
  final Flat flat;

  ReducedLattice(int ambient, Flat flat) {
    this.ambient = ambient;
    this.flat = flat;
  }

  static ReducedLattice of(Description polytope) {
    return polytope instanceof Constraints system
        ? RowChart.of(system)
        : HullChart.of((Points) polytope);
  }

  /** Returns the polytope in the coordinates of a basis, which it shortens in the same order. */
  abstract Body describe(DualBases basis);

  Body body(Order order) {
    DualBases basis = flat.basis().first(flat.basis().size());
    if (basis.size() == 0) {
      return Body.point(flat.step().slice(0, ambient), flat.ratio());
    }
    int left = order == Order.REDUCED ? 0 : basis.size();
    for (int entry = 0; left > 0; entry++) {
      left -= Flat.eliminate(basis, entry, left, ambient) ? 1 : 0;
    }
    return describe(basis);
  }

  /** Returns where the lattice lies, with the vectors in the order of the search. */
  Body.Frame frame(DualBases basis, BigInteger denominator, double[] widths) {
    List<IntVector> axes = new ArrayList<>();
    for (int k = basis.size() - 1; k >= 0; k--) {
      axes.add(basis.vector(k).slice(0, ambient));
    }
    IntVector centre = coordinates(basis, basis.dual(0).length() - 1).append(denominator);
    return new Body.Frame(
        axes, flat.step().slice(0, ambient), flat.ratio(), centre.dehomogenize(), widths);
  }

  /** Returns one entry of each dual vector, in the order of the search. */
  static IntVector coordinates(DualBases basis, int entry) {
    return IntVector.generate(basis.size(), j -> basis.dual(basis.size() - 1 - j).get(entry));
  }
}
