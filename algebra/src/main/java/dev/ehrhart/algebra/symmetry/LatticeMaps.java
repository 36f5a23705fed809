package dev.ehrhart.algebra.symmetry;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decides, in exact arithmetic, which permutations of some spanning vectors come from GL(Z). */
final class LatticeMaps {
  private final List<IntVector> vectors;
  private final int[] basis;
  private final Tableau inverse;
  // The vectors Q⁻¹·v_i made primitive, which g⁻ᵀ permutes as g does the v_i.
  private final Lazy<List<IntVector>> duals = new Lazy<>(this::findDuals);

  LatticeMaps(List<IntVector> vectors) {
    this.vectors = vectors;
    basis = Tableau.independent(vectors);
    inverse = Tableau.inverse(List.of(pick(vectors, basis, basis.length)));
  }

  /**
   * Returns the integer matrix of a permutation, if there is one. Its finite order makes it
   * unimodular.
   */
  Optional<Automorphism> realize(int[] images) {
    int rank = basis.length;
    Budget.spend((long) rank * rank * (rank + vectors.size()));
    IntVector[] targets = new IntVector[rank];
    Arrays.setAll(targets, k -> vectors.get(images[basis[k]]));
    IntVector[] coordinates = IntVector.transpose(targets, rank);
    IntVector[] columns = new IntVector[rank];
    for (int k = 0; k < rank; k++) {
      IntVector multiple = inverse.column(k).dots(coordinates);
      if (!multiple.centered(inverse.denominator()).isZero()) {
        return Optional.empty();
      }
      columns[k] = multiple.divide(inverse.denominator());
    }
    Automorphism map = new Automorphism(images, columns);
    for (int i = 0; i < images.length; i++) {
      if (!map.apply(vectors.get(i)).equals(vectors.get(images[i]))) {
        return Optional.empty();
      }
    }
    return Optional.of(map);
  }

  /**
   * Tells whether some matrix in GL(Z) takes one run of vectors to another, and some matrix does so
   * for their duals. That cuts the search short where most symmetries are only rational: a simplex
   * has (n + 1)! of those.
   */
  boolean mayExtend(int[] from, int[] to, int length) {
    return areEquivalent(vectors, from, to, length) && areEquivalent(duals.get(), from, to, length);
  }

  /** Two matrices differ by a unimodular factor just if their rows generate the same lattice. */
  private boolean areEquivalent(List<IntVector> all, int[] from, int[] to, int length) {
    List<IntVector> one = rowLattice(pick(all, from, length));
    List<IntVector> other = rowLattice(pick(all, to, length));
    return contains(one, other) && contains(other, one);
  }

  private List<IntVector> rowLattice(IntVector[] columns) {
    return Lattice.generatedBy(List.of(IntVector.transpose(columns, basis.length)), columns.length)
        .basis();
  }

  private static boolean contains(List<IntVector> triangular, List<IntVector> members) {
    for (IntVector member : members) {
      Budget.spend((long) Budget.STEPS_PER_POLL * triangular.size());
      IntVector rest = member;
      for (IntVector step : triangular) {
        int lead = step.support()[0];
        rest =
            rest.combine(
                BigInteger.ONE, rest.get(lead).divide(step.get(lead)).negate(), step, Divisor.ONE);
      }
      if (!rest.isZero()) {
        return false;
      }
    }
    return true;
  }

  private List<IntVector> findDuals() {
    IntVector[] coordinates = IntVector.transpose(vectors.toArray(new IntVector[0]), basis.length);
    List<IntVector> matrix = new ArrayList<>();
    for (IntVector coordinate : coordinates) {
      matrix.add(coordinate.dots(coordinates));
    }
    Tableau adjugate = Tableau.inverse(matrix);
    List<IntVector> found = new ArrayList<>();
    for (IntVector vector : vectors) {
      Budget.spend((long) basis.length * basis.length);
      found.add(adjugate.dots(vector).primitive());
    }
    return found;
  }

  private static IntVector[] pick(List<IntVector> all, int[] indices, int length) {
    IntVector[] picked = new IntVector[length];
    Arrays.setAll(picked, k -> all.get(indices[k]));
    return picked;
  }
}
