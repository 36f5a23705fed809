package dev.ehrhart.backend.lp;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Certifies a basis in rationals, and repairs it by the dual simplex method if that fails.
 *
 * <p>Every variable has two bounds, so any basis becomes dual feasible once each other variable is
 * put at the bound that its reduced cost favours. It is then optimal if the basic variables lie in
 * [0, 1]. If one does not, and no pivot moves it towards that range, its row proves that there is
 * no solution. Bland's rule, the least index first, rules out cycles.
 */
final class DualSimplex {
  private final int variables;
  // The constraints and then the reduced costs, each followed by its right-hand side.
  private final Rational[][] tableau;
  private final Rational[] costs;
  private final int[] basic;
  private final BitSet atOne;
  private int pivots;

  DualSimplex(Program program, List<Rational> rightSide, Basis start) {
    variables = program.variables();
    basic = new int[program.rows().size()];
    tableau = new Rational[basic.length + 1][];
    for (int i = 0; i < basic.length; i++) {
      tableau[i] = extended(program.rows().get(i), rightSide.get(i));
    }
    costs = extended(program.objective(), Rational.ZERO);
    tableau[basic.length] = costs;
    atOne = start.atOne().get(0, variables);
    Arrays.fill(basic, -1);
    start.basic().get(0, variables).stream().forEach(this::enterIfIndependent);
    for (int j = 0; j < variables; j++) {
      enterIfIndependent(j);
    }
    for (int j = 0; j < variables; j++) {
      if (costs[j].signum() != 0) {
        atOne.set(j, costs[j].signum() < 0);
      }
    }
  }

  /** Returns an optimal x, or nothing if there is no solution. */
  Optional<Point> solve() {
    while (true) {
      CostModel.spendOnEntries(variables);
      Rational[] x = vertex();
      int row = rowOutOfRange(x);
      if (row < 0) {
        return Optional.of(Point.of(Arrays.asList(x)));
      }
      int leaving = basic[row];
      boolean tooLarge = x[leaving].signum() > 0;
      int entering = ratioTest(row, tooLarge);
      if (entering < 0) {
        return Optional.empty();
      }
      pivot(row, entering);
      atOne.set(leaving, tooLarge);
      pivots++;
    }
  }

  /** Returns the number of pivots that the repair took. */
  int pivots() {
    return pivots;
  }

  private Rational[] vertex() {
    Rational[] x = new Rational[variables];
    Arrays.setAll(x, j -> atOne.get(j) ? Rational.ONE : Rational.ZERO);
    for (int i = 0; i < basic.length; i++) {
      Rational value = tableau[i][variables];
      for (int j = atOne.nextSetBit(0); j >= 0; j = atOne.nextSetBit(j + 1)) {
        value = value.subtract(tableau[i][j]);
      }
      x[basic[i]] = value;
    }
    return x;
  }

  private int rowOutOfRange(Rational[] x) {
    int row = -1;
    for (int i = 0; i < basic.length; i++) {
      Rational value = x[basic[i]];
      if ((value.signum() < 0 || value.compareTo(Rational.ONE) > 0)
          && (row < 0 || basic[i] < basic[row])) {
        row = i;
      }
    }
    return row;
  }

  /** Finds the variable that moves a row the right way for the least cost, or returns −1. */
  private int ratioTest(int row, boolean tooLarge) {
    int best = -1;
    Rational least = Rational.ZERO;
    for (int j = 0; j < variables; j++) {
      int sign = tableau[row][j].signum();
      boolean lowersRow = (sign > 0) != atOne.get(j);
      if (j != basic[row] && sign != 0 && lowersRow == tooLarge) {
        Rational ratio = costs[j].divide(tableau[row][j]).abs();
        if (best < 0 || ratio.compareTo(least) < 0) {
          best = j;
          least = ratio;
        }
      }
    }
    return best;
  }

  private void enterIfIndependent(int column) {
    for (int i = 0; i < basic.length; i++) {
      if (basic[i] < 0 && tableau[i][column].signum() != 0) {
        pivot(i, column);
        return;
      }
    }
  }

  private void pivot(int row, int column) {
    CostModel.spendOnEntries((long) tableau.length * variables);
    Rational[] lead = tableau[row];
    Rational inverse = lead[column].inverse();
    Arrays.setAll(lead, j -> lead[j].multiply(inverse));
    for (int i = 0; i < tableau.length; i++) {
      Rational[] other = tableau[i];
      Rational factor = other[column];
      if (i != row && factor.signum() != 0) {
        Arrays.setAll(other, j -> other[j].subtract(factor.multiply(lead[j])));
      }
    }
    basic[row] = column;
    atOne.clear(column);
  }

  private static Rational[] extended(Point row, Rational last) {
    Rational[] entries = row.coordinates().toArray(new Rational[row.dimension() + 1]);
    entries[row.dimension()] = last;
    return entries;
  }
}
