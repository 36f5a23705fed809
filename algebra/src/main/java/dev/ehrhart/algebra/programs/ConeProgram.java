package dev.ehrhart.algebra.programs;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The simplex method, which decides whether a target is a nonnegative sum of some generators.
 *
 * <p>The generators are columns of a tableau. While the target has a negative coordinate, a
 * generator that is negative in the same row enters the basis there. If there is none, that row is
 * a form that separates the target from the cone (Farkas' lemma). Greedy pivots are few, but only
 * Bland's are sure to end, so those take over when the greedy ones stall.
 *
 * <p>Each question starts from the basis that the last one left, even if that one was interrupted.
 */
public final class ConeProgram {
  /** No row, or no column. */
  static final int NONE = -1;

  // Greedy pivots seldom need more than two for each row, so this many suggest a cycle.
  private static final int GREEDY_PIVOTS_PER_ROW = 20;

  private Tableau tableau;

  ConeProgram(Tableau tableau) {
    this.tableau = tableau;
  }

  /** Starts a program whose columns are one or more vectors. */
  public static ConeProgram of(List<IntVector> columns) {
    return new ConeProgram(Tableau.of(columns, columns.get(0).length()));
  }

  /** Tells whether the target is a nonnegative sum of the generators. */
  public static boolean contains(List<IntVector> generators, IntVector target) {
    List<IntVector> columns = new ArrayList<>(generators);
    columns.add(target);
    BitSet others = new BitSet();
    others.set(0, generators.size());
    return of(columns).isSumOf(generators.size(), others);
  }

  /**
   * Tells whether a column is a nonnegative sum of some others. If so, it is left out of the basis.
   *
   * @param others must hold every other column that is in the basis
   */
  public boolean isSumOf(int column, BitSet others) {
    int row = rowOf(column);
    if (row != NONE) {
      int entering = entering(tableau.row(row).negate(), others, NONE, true);
      if (entering == NONE) {
        return false;
      }
      tableau = tableau.pivot(row, entering);
    }
    return separate(tableau.column(column), others, NONE) == NONE;
  }

  Tableau tableau() {
    return tableau;
  }

  /** Returns the row in which a column is the basis vector, or {@link #NONE}. */
  int rowOf(int column) {
    for (int row = 0; row < tableau.rank(); row++) {
      if (tableau.basic(row) == column) {
        return row;
      }
    }
    return NONE;
  }

  void pivot(int row, int column) {
    tableau = tableau.pivot(row, column);
  }

  /** Goes on modulo a column. The basis vector of the spared row stays, if any other can leave. */
  void factorOut(int column, int spared) {
    int chosen = NONE;
    for (int row = 0; row < tableau.rank(); row++) {
      if (tableau.row(row).signum(column) != 0 && (chosen == NONE || chosen == spared)) {
        chosen = row;
      }
    }
    if (chosen != NONE) {
      tableau = tableau.pivot(chosen, column).withoutRow(chosen);
    }
  }

  /**
   * Pivots until a target proves to be a nonnegative sum of generators, and returns {@link #NONE},
   * or until some row is negative on the target and on no generator, and returns that row.
   *
   * @param target its coordinates in the present basis
   * @param generators the columns that may enter the basis
   * @param objective {@link #NONE}, or a row that is and stays nonnegative on the generators. The
   *     target's coordinate in it may have any sign, and ends up as large as it can be.
   */
  int separate(IntVector target, BitSet generators, int objective) {
    int stalled = 0;
    while (true) {
      boolean greedy = stalled < GREEDY_PIVOTS_PER_ROW * tableau.rank();
      int row = leaving(target, objective, greedy);
      if (row == NONE) {
        return NONE;
      }
      int column = entering(tableau.row(row), generators, objective, greedy);
      if (column == NONE) {
        return row;
      }
      if (objective != NONE && tableau.row(objective).signum(column) > 0) {
        stalled = 0;
      } else if (greedy) {
        stalled++;
      }
      target = tableau.afterPivot(row, column, target);
      if (objective == NONE && target.firstNegative(target.length()) == target.length()) {
        return NONE; // Only an optimum needs its basis, so the last pivot is saved.
      }
      pivot(row, column);
    }
  }

  /** Returns the row where the target is least, or the negative one of the first column. */
  private int leaving(IntVector target, int objective, boolean greedy) {
    int chosen = NONE;
    for (int row = 0; row < tableau.rank(); row++) {
      if (row != objective
          && target.signum(row) < 0
          && (chosen == NONE
              || (greedy
                  ? target.approximate(row) < target.approximate(chosen)
                  : tableau.basic(row) < tableau.basic(chosen)))) {
        chosen = row;
      }
    }
    return chosen;
  }

  /**
   * Returns a generator that is negative in a row and keeps the objective's row nonnegative: the
   * most negative such generator, or the first.
   */
  private int entering(IntVector row, BitSet generators, int objective, boolean greedy) {
    Budget.spend(row.length());
    int chosen = NONE;
    for (int column = 0; column < row.length(); column++) {
      if (row.signum(column) < 0 && generators.get(column)) {
        int order =
            chosen == NONE
                ? -1
                : objective == NONE
                    ? 0
                    : compareRatios(tableau.row(objective), row, column, chosen);
        if (order < 0
            || (order == 0 && greedy && row.approximate(column) < row.approximate(chosen))) {
          chosen = column;
        }
      }
    }
    return chosen;
  }

  /** Compares cost/|row| at two columns where the row is negative. */
  private static int compareRatios(IntVector cost, IntVector row, int first, int second) {
    return cost.get(second)
        .multiply(row.get(first))
        .compareTo(cost.get(first).multiply(row.get(second)));
  }
}
