package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the extreme rays among the generators of a pointed cone, without its facets.
 *
 * <p>One linear program for each generator decides whether the others give it. Bland's rule makes
 * the exact pivots end.
 */
public final class ExtremeRays {
  // Generators join in batches, so that the tableau stays as narrow as the answer.
  private static final int BATCH = 128;

  private static final int GREEDY_PIVOTS_PER_ROW = 5;

  private ExtremeRays() {}

  /** Returns the extreme rays in the given order. Of equal directions, one is kept. */
  public static List<IntVector> among(List<IntVector> generators) {
    List<IntVector> extreme = new ArrayList<>();
    int next = 0;
    while (next < generators.size()) {
      int end = Math.min(generators.size(), next + Math.max(BATCH, extreme.size()));
      extreme.addAll(generators.subList(next, end));
      extreme = filter(extreme);
      next = end;
    }
    return extreme;
  }

  private static List<IntVector> filter(List<IntVector> generators) {
    Tableau tableau = Tableau.of(generators, generators.get(0).length());
    BitSet redundant = new BitSet();
    List<IntVector> extreme = new ArrayList<>();
    for (int column = 0; column < generators.size(); column++) {
      // The column under test must not enter the basis, so it is marked until it proves extreme.
      redundant.set(column);
      // Greedy pivots are few, but only Bland's are sure to end.
      int greedy = GREEDY_PIVOTS_PER_ROW * tableau.rank();
      int row = rowToRepair(tableau, column, true);
      while (row >= 0) {
        CancelledException.throwIfInterrupted();
        int entering =
            entering(tableau.row(row), tableau.basic(row) == column, redundant, greedy > 0);
        if (entering < 0) {
          redundant.clear(column);
          extreme.add(generators.get(column));
          break;
        }
        tableau = tableau.pivot(row, entering);
        row = rowToRepair(tableau, column, --greedy > 0);
      }
    }
    return extreme;
  }

  /** Returns a row that keeps a column from being a nonnegative sum of other basic ones, or −1. */
  private static int rowToRepair(Tableau tableau, int column, boolean greedy) {
    int chosen = -1;
    for (int row = 0; row < tableau.rank(); row++) {
      if (tableau.basic(row) == column) {
        return row;
      }
      if (tableau.row(row).signum(column) < 0
          && (chosen < 0
              || (greedy
                  ? tableau.row(row).approximate(column) < tableau.row(chosen).approximate(column)
                  : tableau.basic(row) < tableau.basic(chosen)))) {
        chosen = row;
      }
    }
    return chosen;
  }

  /**
   * Returns the first, or the farthest, allowed column on the tested one's side of a row, or −1.
   */
  private static int entering(
      IntVector row, boolean positiveSide, BitSet forbidden, boolean greedy) {
    int chosen = -1;
    double farthest = 0;
    for (int column = 0; column < row.length() && (greedy || chosen < 0); column++) {
      double distance = positiveSide ? row.approximate(column) : -row.approximate(column);
      if (distance > farthest && !forbidden.get(column)) {
        chosen = column;
        farthest = distance;
      }
    }
    return chosen;
  }
}
