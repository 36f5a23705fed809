package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a facet that separates a target z from the cone of many generators.
 *
 * <p>With c inside the cone, the simplex method finds the least λ for which z + λ·c lies in it. The
 * basis holds c, and the row of c is the form that vanishes on the rest. Only the inverse of the
 * basis is kept, so that a pivot does not touch all generators.
 */
final class Separation {
  // The entering generator is the best of the first block that has one.
  private static final int BLOCK = 512;
  // After this many pivots for each row, Bland's rule takes over, which cannot cycle.
  private static final int GREEDY_PIVOTS_PER_ROW = 50;
  private static final int NONE = -1;

  private final List<IntVector> generators;
  private final int[] first;
  private final int rank;
  private final Tableau inverse;
  private final IntVector centre;
  // The generators side by side, which is several times as quick to scan, if they fit in words.
  private final long[] words;
  private final int bits;
  private int position;

  Separation(FirstCone start) {
    generators = start.inequalities();
    first = start.chosen();
    rank = start.rank();
    List<IntVector> basis = new ArrayList<>();
    IntVector sum = IntVector.of(new long[rank]);
    for (int index : first) {
      basis.add(generators.get(index));
      sum = sum.combine(1, 1, generators.get(index), Divisor.ONE);
    }
    centre = sum;
    inverse = Tableau.inverse(basis);
    words = new long[generators.size() * rank];
    int most = 0;
    for (int i = 0; i < generators.size(); i++) {
      IntVector generator = generators.get(i);
      most = Math.max(most, generator.bits());
      for (int k = 0; k < rank && generator.isSmall(); k++) {
        words[i * rank + k] = generator.word(k);
      }
    }
    bits = most;
  }

  /** Returns a primitive facet that is negative on the target, unless the target is in the cone. */
  @Nullable IntVector facet(IntVector target) {
    IntVector coordinates = inverse.dots(target);
    int top = 0;
    for (int row = 1; row < rank; row++) {
      top = coordinates.get(row).compareTo(coordinates.get(top)) < 0 ? row : top;
    }
    Tableau tableau = inverse.exchange(top, inverse.dots(centre));
    int[] basis = first.clone();
    for (int pivots = 0; tableau.row(top).dotSign(target) < 0; pivots++) {
      IntVector form = tableau.row(top).primitive();
      int column = entering(form, pivots < GREEDY_PIVOTS_PER_ROW * rank);
      if (column == NONE) {
        return form;
      }
      IntVector entering = tableau.dots(generators.get(column));
      int row = leaving(tableau.dots(target), entering, basis);
      tableau = tableau.exchange(row, entering);
      basis[row] = column;
    }
    return null;
  }

  /** Returns the row of the least ratio, and among equals that of the first generator. */
  private int leaving(IntVector target, IntVector entering, int[] basis) {
    int chosen = NONE;
    for (int row = 0; row < rank; row++) {
      if (entering.signum(row) > 0) {
        int order =
            chosen == NONE
                ? -1
                : target
                    .get(row)
                    .multiply(entering.get(chosen))
                    .compareTo(target.get(chosen).multiply(entering.get(row)));
        chosen = order < 0 || (order == 0 && basis[row] < basis[chosen]) ? row : chosen;
      }
    }
    if (chosen == NONE) {
      throw new IllegalArgumentException("the cone is not pointed");
    }
    return chosen;
  }

  /** Returns a generator on which a form is negative: a good one, or else the first. */
  private int entering(IntVector form, boolean greedy) {
    boolean fits = bits + form.bits() + Words.bits(rank) < Long.SIZE - 1;
    int size = generators.size();
    position = greedy ? position : 0;
    for (int seen = 0; seen < size; ) {
      int from = position;
      int to = Math.min(size, from + BLOCK);
      Budget.spend((long) BLOCK * rank * (fits ? 1 : 4));
      int found = fits && greedy ? least(form.toWords(), from, to) : firstNegative(form, from, to);
      position = to % size;
      seen += to - from;
      if (found != NONE) {
        return found;
      }
    }
    return NONE;
  }

  private int least(long[] form, int from, int to) {
    int chosen = NONE;
    long least = 0;
    for (int i = from; i < to; i++) {
      long value = 0;
      for (int k = 0, offset = i * form.length; k < form.length; k++) {
        value += form[k] * words[offset + k];
      }
      if (value < least) {
        least = value;
        chosen = i;
      }
    }
    return chosen;
  }

  private int firstNegative(IntVector form, int from, int to) {
    for (int i = from; i < to; i++) {
      if (form.dotSign(generators.get(i)) < 0) {
        return i;
      }
    }
    return NONE;
  }
}
