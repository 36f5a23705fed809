package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Equations with nonnegative coefficients, on variables that have lower bounds. */
final class Equations {
  // A coefficient in a margin is written out as so many copies of it.
  private static final int MAX_COEFFICIENT_BITS = 6;

  final List<SparseRow> rows = new ArrayList<>();
  final int variables;
  private final List<SparseRow> bounds = new ArrayList<>();

  /**
   * The system at one t, moved so that each variable starts at 0. An upper bound may be missing.
   */
  record Moved(List<BigInteger> sides, Map<Integer, BigInteger> most) {}

  private Equations(int variables) {
    this.variables = variables;
  }

  static Optional<Equations> of(Constraints system) {
    Equations equations = new Equations(system.ambientDimension());
    BitSet bounded = new BitSet();
    for (Constraint given : system.constraints()) {
      SparseRow row = SparseRow.of(given);
      if (row.size() == 1) {
        equations.bounds.add(row);
        if (row.isEquation() || row.coefficients().get(0).signum() < 0) {
          bounded.set(row.column(0));
        }
      } else if (row.size() > 1) {
        SparseRow positive =
            row.coefficients().get(0).signum() < 0
                ? SparseRow.of(
                    Constraint.equalTo(
                        given.normal().scale(Rational.of(-1)), given.bound().negate()))
                : row;
        if (!row.isEquation() || !hasSmallPositiveEntries(positive)) {
          return Optional.empty();
        }
        equations.rows.add(positive);
      }
    }
    // One equation is a knapsack, for which the sweep needs no roots.
    return equations.rows.size() > 1 && bounded.cardinality() == equations.variables
        ? Optional.of(equations)
        : Optional.empty();
  }

  private static boolean hasSmallPositiveEntries(SparseRow row) {
    for (int i = 0; i < row.size(); i++) {
      BigInteger entry = row.coefficients().get(i);
      if (entry.signum() < 0 || entry.bitLength() > MAX_COEFFICIENT_BITS) {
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
    BigInteger[] least = new BigInteger[variables];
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
    for (SparseRow row : rows) {
      Rational given = row.bound().multiply(t);
      BigInteger side = given.numerator();
      for (int i = 0; i < row.size(); i++) {
        side = side.subtract(row.coefficients().get(i).multiply(least[row.column(i)]));
      }
      if (!given.isInteger() || side.signum() < 0) {
        return Optional.empty();
      }
      sides.add(side);
    }
    return Optional.of(new Moved(sides, most));
  }
}
