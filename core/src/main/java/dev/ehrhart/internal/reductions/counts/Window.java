package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.systems.IntegerBounds;
import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Places a run of equally spaced dilations around 0, where the negative ones count the interior.
 *
 * <p>If the interior has its first point at k, its count at t is about as dear as the closed one at
 * t − k. The 37 values of the 7 × 7 Birkhoff polytope, with k = 7, thus run from −21 to 15.
 */
final class Window {
  private Window() {}

  /** Returns how many of some consecutive multiples of a step should be negative. */
  static int negatives(RationalPolytope set, Rational step, int length) {
    // Only the cost depends on k, so it does no harm that the test is not monotone.
    int low = 1;
    int high = set.description() instanceof Constraints ? length : 1;
    while (low < high) {
      int middle = Math.min(2 * low - 1, (low + high) / 2);
      if (seemsHollow(set, step.multiply(Rational.of(middle)))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (length - 1 + low) / 2;
  }

  private static boolean seemsHollow(RationalPolytope set, Rational t) {
    BitSet tight = set.program().tightRows();
    List<SparseRow> strict = new ArrayList<>();
    for (SparseRow row : set.rows()) {
      boolean isEquation = tight.get(strict.size());
      Rational bound = Rational.of(row.bound().multiply(t).ceiling());
      strict.add(row.with(isEquation ? bound : bound.subtract(Rational.ONE), isEquation));
    }
    return IntegerBounds.of(strict, set.ambientDimension()).isEmpty();
  }
}
