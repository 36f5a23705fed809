package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.cones.Conversion;
import dev.ehrhart.algebra.cones.Incidences;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Finds the facets of a pointed cone, as primitive forms that are nonnegative on it. */
public final class Facets {
  private final Projection projection;
  private final Conversion conversion;

  /** Prepares a search among primitive generators, which need not span the space. */
  Facets(List<IntVector> rays) {
    projection = new Projection(rays);
    conversion = Conversion.toFacets(projection.project(rays));
  }

  /** Computes the facets from the generators. */
  public static List<IntVector> of(List<IntVector> rays) {
    return new Facets(rays).find();
  }

  /** Returns the facets. A search that was put aside goes on where it was. */
  List<IntVector> find() {
    return projection.lift(conversion.result());
  }

  /** Picks the facets from given constraints, in their order. */
  static List<IntVector> among(Constraints constraints, List<IntVector> rays) {
    List<IntVector> forms = new ArrayList<>();
    for (Constraint constraint : constraints.constraints()) {
      CancelledException.throwIfInterrupted();
      if (!constraint.isEquation()) {
        forms.add(Homogeneous.of(constraint));
      }
    }
    int[][] incidences = Incidences.ofFacets(forms, rays);
    List<IntVector> facets = new ArrayList<>();
    for (int i = 0; i < incidences.length; i++) {
      if (incidences[i].length > 0) {
        facets.add(forms.get(i));
      }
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
}
