package dev.ehrhart.algebra.systems;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A constraint a·x ≤ b or a·x = b by its nonzero coefficients, which are coprime integers. */
public final class SparseRow {
  private final int[] columns;
  private final IntVector coefficients;
  private final Rational bound;
  private final boolean equation;

  private SparseRow(int[] columns, IntVector coefficients, Rational bound, boolean equation) {
    this.columns = columns;
    this.coefficients = coefficients;
    this.bound = bound;
    this.equation = equation;
  }

  public static List<SparseRow> of(Constraints system) {
    List<SparseRow> rows = new ArrayList<>();
    for (Constraint constraint : system.constraints()) {
      rows.add(of(constraint));
    }
    return rows;
  }

  public static SparseRow of(Constraint constraint) {
    int[] columns = constraint.normal().support();
    Budget.spend((long) Budget.STEPS_PER_POLL * (columns.length + 1));
    List<Rational> entries = new ArrayList<>(columns.length);
    for (int column : columns) {
      entries.add(constraint.normal().get(column));
    }
    IntVector primitive = IntVector.along(Point.of(entries));
    Rational factor =
        entries.isEmpty() ? Rational.ONE : Rational.of(primitive.get(0)).divide(entries.get(0));
    return new SparseRow(
        columns, primitive, constraint.bound().multiply(factor), constraint.isEquation());
  }

  /** Returns the row as a constraint on so many variables. */
  public Constraint toConstraint(int variables) {
    Map<Integer, Rational> entries = new HashMap<>();
    for (int k = 0; k < columns.length; k++) {
      entries.put(columns[k], Rational.of(coefficients.get(k)));
    }
    Point normal = Point.sparse(variables, entries);
    return equation ? Constraint.equalTo(normal, bound) : Constraint.atMost(normal, bound);
  }

  /** Returns the number of variables in the row. */
  public int size() {
    return columns.length;
  }

  /** Returns the index of the row's k-th variable. They ascend. */
  public int column(int k) {
    return columns[k];
  }

  /** Returns the coefficients of the row's variables. */
  public IntVector coefficients() {
    return coefficients;
  }

  public Rational bound() {
    return bound;
  }

  public boolean isEquation() {
    return equation;
  }

  /** Returns the row with another right side, as an equation or an inequality. */
  public SparseRow with(Rational otherBound, boolean isEquation) {
    return new SparseRow(columns, coefficients, otherBound, isEquation);
  }

  /** Returns the weak row that the lattice points with a·x &lt; tb satisfy. */
  public SparseRow strictlyAt(Rational t) {
    return with(Rational.of(bound.multiply(t).ceiling().subtract(BigInteger.ONE)), false);
  }

  /** Returns the row that the lattice points of the dilation by t satisfy, if any can. */
  public Optional<SparseRow> roundedAt(Rational t) {
    Rational scaled = bound.multiply(t);
    return equation && !scaled.isInteger()
        ? Optional.empty()
        : Optional.of(with(Rational.of(scaled.floor()), equation));
  }
}
