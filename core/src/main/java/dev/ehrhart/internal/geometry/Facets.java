package dev.ehrhart.internal.geometry;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the facets of a pointed cone, as primitive forms that are nonnegative on it. */
public final class Facets {
  // Double description is left alone until it has compared this many pairs.
  private static final long PATIENCE = 30_000_000;
  // One entry of a pivot costs about as much as this many comparisons.
  private static final double PAIRS_PER_ENTRY = 4;
  private static final int SAMPLE_WIDTH = 8;

  private Facets() {}

  /** Computes the facets from the generators, which need not span the space. */
  public static List<IntVector> of(List<IntVector> rays) {
    return of(rays, PATIENCE);
  }

  static List<IntVector> of(List<IntVector> rays, long patience) {
    // Some coordinates determine the others on the span, and the hull is found among those.
    int length = rays.get(0).length();
    IntVector[] coordinates =
        IntVector.transpose(Tableau.spanning(rays).toArray(new IntVector[0]), length);
    int[] kept = Tableau.independent(List.of(coordinates));
    if (kept.length == length) {
      return ofSpanning(rays, patience);
    }
    List<IntVector> projected = new ArrayList<>();
    for (IntVector ray : rays) {
      projected.add(IntVector.generate(kept.length, i -> ray.get(kept[i])));
    }
    List<IntVector> facets = new ArrayList<>();
    for (IntVector facet : ofSpanning(projected, patience)) {
      facets.add(
          IntVector.generate(
              length,
              i -> {
                int position = Arrays.binarySearch(kept, i);
                return position < 0 ? BigInteger.ZERO : facet.get(position);
              }));
    }
    return facets;
  }

  /** Picks the facets from given constraints: those tight on a maximal proper set of the rays. */
  static List<IntVector> among(Constraints constraints, List<IntVector> rays) {
    Map<BitSet, IntVector> faces = new LinkedHashMap<>();
    for (Constraint constraint : constraints.constraints()) {
      if (!constraint.isEquation()) {
        IntVector form = Homogeneous.of(constraint);
        BitSet tight = tight(form, rays);
        if (!tight.isEmpty() && tight.cardinality() < rays.size()) {
          faces.putIfAbsent(tight, form);
        }
      }
    }
    List<IntVector> facets = new ArrayList<>();
    for (BitSet facet : maximal(faces.keySet())) {
      facets.add(Objects.requireNonNull(faces.get(facet)));
    }
    return facets;
  }

  /** Returns the indices of the rays on which a form vanishes. */
  public static BitSet tight(IntVector form, List<IntVector> rays) {
    CancelledException.throwIfInterrupted();
    BitSet tight = new BitSet(rays.size());
    for (int i = 0; i < rays.size(); i++) {
      if (form.dotSign(rays.get(i)) == 0) {
        tight.set(i);
      }
    }
    return tight;
  }

  /** Returns those of some sets that lie in no other, in their order. */
  public static List<BitSet> maximal(Set<BitSet> sets) {
    List<BitSet> maximal = new ArrayList<>();
    for (BitSet set : sets) {
      CancelledException.throwIfInterrupted();
      boolean covered = false;
      for (BitSet other : sets) {
        covered = covered || (other.cardinality() > set.cardinality() && contains(other, set));
      }
      if (!covered) {
        maximal.add(set);
      }
    }
    return maximal;
  }

  /** Tells whether one set contains another. */
  public static boolean contains(BitSet outer, BitSet inner) {
    int member = inner.nextSetBit(0);
    while (member >= 0 && outer.get(member)) {
      member = inner.nextSetBit(member + 1);
    }
    return member < 0;
  }

  /**
   * Double description is quadratic in the facets, and a triangulation linear in its simplices. So
   * the first runs until it has cost more than the second would.
   */
  private static List<IntVector> ofSpanning(List<IntVector> rays, long patience) {
    int rank = rays.get(0).length();
    DoubleDescription dual = DoubleDescription.subspace(List.of(), rank);
    double budget = (double) patience;
    for (IntVector ray : rays) {
      if ((double) dual.work() >= budget) {
        PlacingTree tree = new PlacingTree(rays, IntVector.units(rank));
        double pivot = PAIRS_PER_ENTRY * rank * (rays.size() + rank);
        // The next steps of double description cost several times all earlier ones.
        double limit = 128 * (budget + pivot);
        if (tree.estimate(simplex -> pivot, SAMPLE_WIDTH, limit) <= limit) {
          return boundary(tree, rank);
        }
        budget = 4 * (budget + pivot);
      }
      dual.intersect(ray);
    }
    return dual.rays();
  }

  private static List<IntVector> boundary(PlacingTree tree, int rank) {
    Set<IntVector> facets = new LinkedHashSet<>();
    for (Tableau simplex : tree.subtree(tree.root())) {
      for (int row = 0; row < rank; row++) {
        if (tree.isBoundary(simplex, row)) {
          facets.add(simplex.row(row).slice(tree.size(), tree.size() + rank).primitive());
        }
      }
    }
    return new ArrayList<>(facets);
  }
}
