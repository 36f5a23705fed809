package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method in integers, for rows a·z + b ≥ 0 that hold at the origin.
 *
 * <p>Each basic slack, and each coordinate of z, is a row of coefficients for the nonbasic
 * variables and a constant, over one denominator. An objective starts at the last one's optimum.
 */
final class ExactProgram {
  // A variable that is a coordinate, and not the slack of a row.
  private static final int FREE = -1;
  private static final long STEPS_PER_WORD = 3;
  private static final long STEPS_PER_BIG_INTEGER = 200;

  private final int n;
  private final List<IntVector> rows = new ArrayList<>();
  private final List<Integer> basic = new ArrayList<>();
  private final int[] nonbasic;
  private Divisor denominator = Divisor.ONE;

  ExactProgram(List<IntVector> constraints, int variables) {
    n = variables;
    nonbasic = new int[n];
    Arrays.fill(nonbasic, FREE);
    rows.addAll(IntVector.units(n + 1).subList(0, n));
    rows.addAll(constraints);
    for (int i = 0; i < rows.size(); i++) {
      basic.add(i);
    }
  }

  /** Returns (z, 1), times a positive number, where the least slack of bounded rows is largest. */
  static IntVector deepestPoint(List<IntVector> constraints, int n) {
    BigInteger lack = BigInteger.ZERO;
    for (IntVector row : constraints) {
      lack = lack.max(row.get(n).negate());
    }
    List<IntVector> lifted = new ArrayList<>();
    for (IntVector row : constraints) {
      lifted.add(row.slice(0, n).append(BigInteger.ONE.negate()).append(row.get(n).add(lack)));
    }
    IntVector depth = IntVector.of(new long[n]).append(BigInteger.ONE);
    IntVector best = Objects.requireNonNull(new ExactProgram(lifted, n + 1).maximize(depth));
    return best.slice(0, n).append(best.get(n + 1));
  }

  /** Returns (z, 1), times a positive number, for a z at which a form is largest, if it has one. */
  @Nullable IntVector maximize(IntVector form) {
    IntVector objective = IntVector.of(new long[n + 1]);
    for (int j = 0; j < n; j++) {
      objective = objective.combine(BigInteger.ONE, form.get(j), rows.get(j), Divisor.ONE);
    }
    Budget.spend(STEPS_PER_WORD * n * (n + STEPS_PER_BIG_INTEGER));
    int stalled = 0;
    for (int column; (column = entering(objective, stalled > 2 * n)) >= 0; ) {
      int row = leaving(column, objective.signum(column));
      if (row < 0) {
        return null;
      }
      stalled = rows.get(row).signum(n) == 0 ? stalled + 1 : 0;
      objective = pivot(row, column, objective);
    }
    return IntVector.generate(n + 1, j -> j < n ? rows.get(j).get(n) : denominator.value());
  }

  /** Chooses the steepest column, or by Bland's rule, which cannot cycle. */
  private int entering(IntVector objective, boolean bland) {
    int chosen = -1;
    for (int c = 0; c < n; c++) {
      if (nonbasic[c] == FREE && objective.signum(c) != 0) {
        return c;
      }
      if (objective.signum(c) > 0
          && (chosen < 0
              || (bland
                  ? nonbasic[c] < nonbasic[chosen]
                  : objective.approximate(c) > objective.approximate(chosen)))) {
        chosen = c;
      }
    }
    return chosen;
  }

  private int leaving(int column, int direction) {
    int chosen = -1;
    for (int i = n; i < rows.size(); i++) {
      IntVector row = rows.get(i);
      if (row.signum(column) == -direction) {
        int order = chosen < 0 ? -1 : compareRatios(row, rows.get(chosen), column);
        if (order < 0 || (order == 0 && basic.get(i) < basic.get(chosen))) {
          chosen = i;
        }
      }
    }
    return chosen;
  }

  private int compareRatios(IntVector first, IntVector second, int column) {
    return first
        .get(n)
        .multiply(second.get(column).abs())
        .compareTo(second.get(n).multiply(first.get(column).abs()));
  }

  /** Exchanges two variables without fractions, and returns the objective in the new ones. */
  private IntVector pivot(int row, int column, IntVector objective) {
    IntVector old = rows.get(row);
    long stepsPerEntry = old.isSmall() ? STEPS_PER_WORD : STEPS_PER_BIG_INTEGER;
    Budget.spend(rows.size() * (STEPS_PER_BIG_INTEGER + n * stepsPerEntry));
    long[] entries = new long[n + 1];
    entries[column] = 1;
    IntVector unit = IntVector.of(entries);
    BigInteger sign = BigInteger.valueOf(old.signum(column));
    BigInteger scale = denominator.value();
    Divisor pivot = old.divisor(column);
    // With the denominator taken off at the pivot, one formula serves for every column.
    IntVector lead = old.combine(sign.negate(), sign.multiply(scale), unit, Divisor.ONE);
    for (int i = 0; i < rows.size(); i++) {
      IntVector each = rows.get(i);
      rows.set(i, each.combine(pivot.value(), each.get(column), lead, denominator));
    }
    IntVector next = objective.combine(pivot.value(), objective.get(column), lead, denominator);
    rows.set(row, lead.combine(BigInteger.ONE, pivot.value(), unit, Divisor.ONE));
    denominator = pivot;
    int entered = nonbasic[column];
    nonbasic[column] = basic.set(row, entered);
    if (entered == FREE) {
      rows.remove(row);
      basic.remove(row);
    }
    return next;
  }
}
