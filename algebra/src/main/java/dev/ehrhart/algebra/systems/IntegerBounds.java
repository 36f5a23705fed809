package dev.ehrhart.algebra.systems;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on each variable that all integer solutions of some rows obey.
 *
 * <p>A row bounds each of its variables by the least that the others can add. For example, 3x + 20y
 * ≤ 15 with x, y ≥ 0 gives x ≤ 5 and y ≤ 0. This is repeated while it helps.
 */
public final class IntegerBounds {
  // Bounds can creep towards each other for ever, so later passes must find a first bound.
  private static final int FREE_PASSES = 20;
  private static final long STEPS_PER_ENTRY = 150;

  private final @Nullable BigInteger[] lows;
  private final @Nullable BigInteger[] highs;
  private boolean tightened;
  private boolean extended;
  private boolean empty;

  private IntegerBounds(int variables) {
    lows = new BigInteger[variables];
    highs = new BigInteger[variables];
  }

  /** Takes rows with integer right sides, and returns nothing if they prove to have no solution. */
  public static Optional<IntegerBounds> of(List<SparseRow> rows, int variables) {
    IntegerBounds bounds = new IntegerBounds(variables);
    int pass = 0;
    do {
      bounds.tightened = false;
      bounds.extended = false;
      for (int i = 0; i < rows.size() && !bounds.empty; i++) {
        // Both ways in turn, so that a chain of rows is crossed in one pass.
        SparseRow row = rows.get(pass % 2 == 0 ? i : rows.size() - 1 - i);
        Budget.spend(STEPS_PER_ENTRY * row.size());
        bounds.tighten(row, 1);
        if (row.isEquation()) {
          bounds.tighten(row, -1);
        }
      }
    } while (!bounds.empty && (++pass < FREE_PASSES ? bounds.tightened : bounds.extended));
    return bounds.empty ? Optional.empty() : Optional.of(bounds);
  }

  public @Nullable BigInteger low(int variable) {
    return lows[variable];
  }

  public @Nullable BigInteger high(int variable) {
    return highs[variable];
  }

  /** Returns the one value that a variable can have, if it is fixed. */
  public @Nullable BigInteger value(int variable) {
    return Objects.equals(lows[variable], highs[variable]) ? lows[variable] : null;
  }

  /** Tells whether an inequality holds everywhere within the bounds. */
  public boolean imply(SparseRow row) {
    BigInteger greatest = BigInteger.ZERO;
    for (int k = 0; k < row.size(); k++) {
      BigInteger end = (row.coefficients().signum(k) > 0 ? highs : lows)[row.column(k)];
      if (end == null) {
        return false;
      }
      greatest = greatest.add(end.multiply(row.coefficients().get(k)));
    }
    return !row.isEquation() && greatest.compareTo(row.bound().numerator()) <= 0;
  }

  /** Uses sign·a·x ≤ sign·b. */
  private void tighten(SparseRow row, int sign) {
    IntVector a = sign > 0 ? row.coefficients() : row.coefficients().negate();
    BigInteger slack = sign > 0 ? row.bound().numerator() : row.bound().numerator().negate();
    int unbounded = -1;
    for (int k = 0; k < row.size(); k++) {
      BigInteger end = (a.signum(k) > 0 ? lows : highs)[row.column(k)];
      if (end != null) {
        slack = slack.subtract(end.multiply(a.get(k)));
      } else if (unbounded >= 0) {
        return;
      } else {
        unbounded = k;
      }
    }
    empty |= unbounded < 0 && slack.signum() < 0;
    for (int k = 0; k < row.size() && !empty; k++) {
      if (unbounded < 0 || unbounded == k) {
        BigInteger start =
            Objects.requireNonNullElse(
                (a.signum(k) > 0 ? lows : highs)[row.column(k)], BigInteger.ZERO);
        BigInteger room = Rational.of(slack, a.get(k).abs()).floor();
        limit(row.column(k), a.signum(k), a.signum(k) > 0 ? start.add(room) : start.subtract(room));
      }
    }
  }

  private void limit(int variable, int side, BigInteger end) {
    @Nullable BigInteger[] ends = side > 0 ? highs : lows;
    BigInteger old = ends[variable];
    if (old == null || side * end.compareTo(old) < 0) {
      ends[variable] = end;
      tightened = true;
      extended |= old == null;
    }
  }
}
