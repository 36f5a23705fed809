package dev.ehrhart.algebra.systems;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    int[] columns = new int[system.ambientDimension()];
    for (Constraint constraint : system.constraints()) {
      Budget.spend(columns.length);
      List<Rational> entries = new ArrayList<>();
      for (int column = 0; column < columns.length; column++) {
        if (constraint.normal().get(column).signum() != 0) {
          columns[entries.size()] = column;
          entries.add(constraint.normal().get(column));
        }
      }
      IntVector primitive = IntVector.along(Point.of(entries));
      Rational factor =
          entries.isEmpty() ? Rational.ONE : Rational.of(primitive.get(0)).divide(entries.get(0));
      rows.add(
          new SparseRow(
              Arrays.copyOf(columns, entries.size()),
              primitive,
              constraint.bound().multiply(factor),
              constraint.isEquation()));
    }
    return rows;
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

  /** Returns the row that the lattice points of the dilation by t satisfy, if any can. */
  public Optional<SparseRow> roundedAt(Rational t) {
    Rational scaled = bound.multiply(t);
    return equation && !scaled.isInteger()
        ? Optional.empty()
        : Optional.of(with(Rational.of(scaled.floor()), equation));
  }
}
