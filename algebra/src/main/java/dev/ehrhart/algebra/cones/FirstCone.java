package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Subspace;
import dev.ehrhart.spi.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The simplicial cone of the first independent inequalities, from which the searches start.
 *
 * @param chosen the indices of those inequalities
 * @param rays for each of them, the ray on which it is positive and the others vanish
 * @param lines a basis of the subspace on which all inequalities vanish
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record FirstCone(
    List<IntVector> inequalities, int[] chosen, List<IntVector> rays, List<IntVector> lines) {
  static FirstCone of(List<IntVector> equations, List<IntVector> inequalities, int length) {
    DoubleDescription cone = DoubleDescription.subspace(equations, length);
    List<IntVector> lines = cone.lines();
    int[] chosen = new int[length];
    int rank = 0;
    for (int i = 0; i < inequalities.size() && !lines.isEmpty(); i++) {
      Budget.spend((long) lines.size() * length);
      if (!inequalities.get(i).dots(lines.toArray(new IntVector[0])).isZero()) {
        cone.intersect(inequalities.get(i));
        lines = cone.lines();
        chosen[rank++] = i;
      }
    }
    return new FirstCone(inequalities, Arrays.copyOf(chosen, rank), cone.rays(), lines);
  }

  int rank() {
    return chosen.length;
  }

  boolean isChosen(int index) {
    return Arrays.binarySearch(chosen, index) >= 0;
  }

  /** Returns the extreme ray on which just these inequalities are positive, if there is one. */
  Optional<IntVector> rayWith(List<IntVector> equations, BitSet positive) {
    Subspace space = new Subspace(inequalities.get(0).length());
    equations.forEach(space::restrict);
    for (int i = positive.nextClearBit(0);
        i < inequalities.size();
        i = positive.nextClearBit(i + 1)) {
      space.restrict(inequalities.get(i));
    }
    if (positive.isEmpty() || space.basis().size() != lines.size() + 1) {
      return Optional.empty();
    }
    return Optional.ofNullable(space.restrict(inequalities.get(positive.nextSetBit(0))))
        .filter(ray -> positive.stream().allMatch(i -> inequalities.get(i).dotSign(ray) > 0));
  }
}
