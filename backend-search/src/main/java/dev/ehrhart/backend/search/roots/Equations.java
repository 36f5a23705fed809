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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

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
        if (!row.isEquation()
            || IntStream.range(0, row.size())
                .mapToObj(positive.coefficients()::get)
                .anyMatch(a -> a.signum() < 0 || a.bitLength() > MAX_COEFFICIENT_BITS)) {
          return Optional.empty();
        }
        equations.rows.add(positive);
      }
    }
    // One equation is a knapsack, for which the sweep needs no roots.
    return Optional.of(equations)
        .filter(all -> all.rows.size() > 1 && bounded.cardinality() == all.variables);
  }

  /** Returns the dilation or its interior, unless that plainly has no lattice point. */
  Optional<Moved> at(Rational t, boolean strict) {
    Budget.spend((long) Budget.STEPS_PER_POLL * bounds.size());
    Map<Integer, BigInteger> least = new HashMap<>();
    Map<Integer, BigInteger> most = new HashMap<>();
    for (SparseRow row : bounds) {
      Rational end = row.bound().multiply(t).divide(Rational.of(row.coefficients().get(0)));
      boolean open = strict && !row.isEquation();
      if (row.isEquation() || row.coefficients().get(0).signum() < 0) {
        least.merge(
            row.column(0), open ? end.floor().add(BigInteger.ONE) : end.ceiling(), BigInteger::max);
      }
      if (row.isEquation() || row.coefficients().get(0).signum() > 0) {
        most.merge(
            row.column(0),
            open ? end.ceiling().subtract(BigInteger.ONE) : end.floor(),
            BigInteger::min);
      }
    }
    most.replaceAll((variable, end) -> end.subtract(Objects.requireNonNull(least.get(variable))));
    List<BigInteger> sides = new ArrayList<>();
    for (SparseRow row : rows) {
      Rational side = row.bound().multiply(t);
      for (int i = 0; i < row.size(); i++) {
        side =
            side.subtract(
                Rational.of(
                    row.coefficients()
                        .get(i)
                        .multiply(Objects.requireNonNull(least.get(row.column(i))))));
      }
      if (!side.isInteger() || side.signum() < 0) {
        return Optional.empty();
      }
      sides.add(side.numerator());
    }
    return most.values().stream().anyMatch(end -> end.signum() < 0)
        ? Optional.empty()
        : Optional.of(new Moved(sides, most));
  }
}
