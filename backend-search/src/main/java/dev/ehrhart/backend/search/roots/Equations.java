package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A system as equations with positive coefficients, on variables that have lower bounds.
 *
 * <p>An inequality gets a slack variable, and a negative part is cancelled by rows that lie within
 * it. So x + y ≤ 1, z + w ≤ 1 and x + y + z + w ≥ 1 become x + y + a = 1, z + w + b = 1 and a + b +
 * c = 1. That gives a table back the last row and column that a form of full dimension leaves out.
 */
final class Equations {
  // A coefficient in a margin is written out as so many copies of it.
  private static final int MAX_COEFFICIENT_BITS = 6;

  /** The coefficients of each equation, by variable. The slack variables come last. */
  final List<Map<Integer, Integer>> rows = new ArrayList<>();

  int variables;

  private final int ambient;
  private final List<SparseRow> bounds = new ArrayList<>();
  private final List<SparseRow> given = new ArrayList<>();
  // For each equation, the others that were added to it.
  private final Map<Integer, List<Integer>> added = new TreeMap<>();

  /**
   * The system at one t, moved so that each variable starts at 0. An upper bound may be missing.
   */
  record Moved(List<BigInteger> sides, Map<Integer, BigInteger> most) {}

  private Equations(int ambient) {
    this.ambient = ambient;
    variables = ambient;
  }

  static Optional<Equations> of(Constraints system) {
    Equations equations = new Equations(system.ambientDimension());
    BitSet bounded = new BitSet();
    for (Constraint constraint : system.constraints()) {
      SparseRow row = SparseRow.of(constraint);
      if (row.size() == 1) {
        equations.bounds.add(row);
        if (row.isEquation() || row.coefficients().signum(0) < 0) {
          bounded.set(row.column(0));
        }
      } else if (row.coefficients().bits() > MAX_COEFFICIENT_BITS) {
        return Optional.empty();
      } else if (row.size() > 1) {
        equations.add(
            row.isEquation() && row.coefficients().signum(0) < 0
                ? SparseRow.of(
                    Constraint.equalTo(
                        constraint.normal().scale(Rational.of(-1)), constraint.bound().negate()))
                : row);
      }
    }
    // One equation is a knapsack, for which the sweep needs no roots.
    return equations.rows.size() > 1
            && bounded.cardinality() == equations.ambient
            && equations.cancelNegativeParts()
        ? Optional.of(equations)
        : Optional.empty();
  }

  private void add(SparseRow row) {
    Map<Integer, Integer> entries = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      entries.put(row.column(i), (int) row.coefficients().word(i));
    }
    if (!row.isEquation()) {
      entries.put(variables++, 1);
    }
    given.add(row);
    rows.add(entries);
  }

  /** Tells whether all coefficients are then positive. */
  private boolean cancelNegativeParts() {
    List<Integer> positive = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (isPositive(i)) {
        positive.add(i);
      } else {
        added.put(i, new ArrayList<>());
      }
    }
    for (Map.Entry<Integer, List<Integer>> mixed : added.entrySet()) {
      Map<Integer, Integer> sum = rows.get(mixed.getKey());
      for (int other : positive) {
        if (cancels(given.get(other), sum)) {
          rows.get(other).forEach((variable, a) -> sum.merge(variable, a, Integer::sum));
          mixed.getValue().add(other);
        }
      }
      sum.values().removeIf(a -> a == 0);
      if (sum.isEmpty() || !isPositive(mixed.getKey())) {
        return false;
      }
    }
    return true;
  }

  private boolean isPositive(int row) {
    return Collections.min(rows.get(row).values()) > 0;
  }

  private static boolean cancels(SparseRow row, Map<Integer, Integer> sum) {
    Budget.spend(Budget.STEPS_PER_POLL);
    for (int i = 0; i < row.size(); i++) {
      if (sum.getOrDefault(row.column(i), 0) + row.coefficients().word(i) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns some dilations and then some interiors. One that plainly has no point is missing. */
  List<Optional<Moved>> at(List<Rational> closed, List<Rational> interior) {
    List<Optional<Moved>> systems = new ArrayList<>();
    for (Rational t : closed) {
      systems.add(at(t, false));
    }
    for (Rational t : interior) {
      systems.add(at(t, true));
    }
    return systems;
  }

  private Optional<Moved> at(Rational t, boolean strict) {
    Budget.spend((long) Budget.STEPS_PER_POLL * bounds.size());
    BigInteger[] least = new BigInteger[ambient];
    Map<Integer, BigInteger> most = new HashMap<>();
    for (SparseRow row : bounds) {
      int variable = row.column(0);
      BigInteger entry = row.coefficients().get(0);
      Rational end = row.bound().multiply(t).divide(Rational.of(entry));
      boolean open = strict && !row.isEquation();
      if (row.isEquation() || entry.signum() < 0) {
        BigInteger first = open ? end.floor().add(BigInteger.ONE) : end.ceiling();
        least[variable] = least[variable] == null ? first : first.max(least[variable]);
      }
      if (row.isEquation() || entry.signum() > 0) {
        BigInteger last = open ? end.ceiling().subtract(BigInteger.ONE) : end.floor();
        most.put(variable, last.min(most.getOrDefault(variable, last)));
      }
    }
    for (Map.Entry<Integer, BigInteger> last : most.entrySet()) {
      last.setValue(last.getValue().subtract(least[last.getKey()]));
      if (last.getValue().signum() < 0) {
        return Optional.empty();
      }
    }
    List<BigInteger> sides = new ArrayList<>();
    for (SparseRow row : given) {
      Optional<SparseRow> rounded =
          strict && !row.isEquation() ? Optional.of(row.strictlyAt(t)) : row.roundedAt(t);
      if (rounded.isEmpty()) {
        return Optional.empty();
      }
      BigInteger side = rounded.get().bound().numerator();
      for (int i = 0; i < row.size(); i++) {
        side = side.subtract(row.coefficients().get(i).multiply(least[row.column(i)]));
      }
      sides.add(side);
    }
    for (Map.Entry<Integer, List<Integer>> sum : added.entrySet()) {
      for (int other : sum.getValue()) {
        sides.set(sum.getKey(), sides.get(sum.getKey()).add(sides.get(other)));
      }
    }
    return Collections.min(sides).signum() < 0
        ? Optional.empty()
        : Optional.of(new Moved(sides, most));
  }
}
