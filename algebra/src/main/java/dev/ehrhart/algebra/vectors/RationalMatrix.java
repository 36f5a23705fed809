package dev.ehrhart.algebra.vectors;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;

/** A small immutable matrix of rationals, for code that should read like its formula. */
public final class RationalMatrix {
  private final List<Point> rows;
  private final int width;

  private RationalMatrix(List<Point> rows, int width) {
    this.rows = rows;
    this.width = width;
  }

  /** Returns the matrix with these rows, each of the given width. */
  public static RationalMatrix ofRows(List<Point> rows, int width) {
    return new RationalMatrix(List.copyOf(rows), width);
  }

  public List<Point> rows() {
    return rows;
  }

  public RationalMatrix transpose() {
    List<Point> columns = new ArrayList<>();
    for (int j = 0; j < width; j++) {
      List<Rational> column = new ArrayList<>();
      for (Point row : rows) {
        column.add(row.get(j));
      }
      columns.add(Point.of(column));
    }
    return new RationalMatrix(columns, rows.size());
  }

  /** Returns this matrix times a column vector. */
  public Point times(Point vector) {
    List<Rational> product = new ArrayList<>();
    for (Point row : rows) {
      product.add(row.dot(vector));
    }
    return Point.of(product);
  }

  public RationalMatrix times(RationalMatrix other) {
    RationalMatrix columns = other.transpose();
    List<Point> product = new ArrayList<>();
    for (Point row : rows) {
      product.add(columns.times(row));
    }
    return new RationalMatrix(product, other.width);
  }

  public int rank() {
    return Tableau.independent(rows.stream().map(IntVector::along).toList()).length;
  }

  /** Returns the inverse of a square matrix; a singular one is an {@link ArithmeticException}. */
  public RationalMatrix inverse() {
    List<Point> columns = transpose().rows;
    Tableau scaled = Tableau.inverse(columns.stream().map(IntVector::along).toList());
    Rational determinant = Rational.of(scaled.denominator().value());
    List<Point> inverse = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Rational columnScale = Rationals.period(List.of(columns.get(i)));
      inverse.add(scaled.row(i).toPoint().scale(columnScale.divide(determinant)));
    }
    return new RationalMatrix(inverse, width);
  }

  /** Returns (AᵀA)⁻¹Aᵀ, for a matrix A with independent columns. */
  public RationalMatrix leftInverse() {
    RationalMatrix transpose = transpose();
    return transpose.times(this).inverse().times(transpose);
  }
}
