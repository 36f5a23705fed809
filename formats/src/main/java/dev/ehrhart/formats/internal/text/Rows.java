package dev.ehrhart.formats.internal.text;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The rows of matrices, and the constraints that they stand for. */
public final class Rows {
  private Rows() {}

  public static Point parse(List<String> words, int line) {
    List<Rational> entries = new ArrayList<>(words.size());
    for (String word : words) {
      entries.add(NumberWords.parse(word, line));
    }
    return Point.of(entries);
  }

  public static Point unit(int length, int index) {
    List<Rational> entries = new ArrayList<>(Collections.nCopies(length, Rational.ZERO));
    entries.set(index, Rational.ONE);
    return Point.of(entries);
  }

  /** Returns the first few unit vectors. */
  public static List<Point> units(int count, int length) {
    List<Point> units = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      units.add(unit(length, i));
    }
    return units;
  }

  public static List<Point> concat(List<Point> first, List<Point> second) {
    List<Point> rows = new ArrayList<>(first);
    rows.addAll(second);
    return rows;
  }

  public static Points hull(List<Point> points, int dimension) {
    return points.isEmpty() ? Points.empty(dimension) : Points.of(points);
  }

  public static Point negate(Point row) {
    return row.scale(Rational.ONE.negate());
  }

  public static Point slice(Point row, int from, int to) {
    return Point.of(row.coordinates().subList(from, to));
  }

  public static Rational last(Point row) {
    return row.get(row.dimension() - 1);
  }

  public static Point withoutLast(Point row) {
    return slice(row, 0, row.dimension() - 1);
  }

  public static Point insert(Point row, int index, Rational entry) {
    List<Rational> entries = new ArrayList<>(row.coordinates());
    entries.add(index, entry);
    return Point.of(entries);
  }

  public static Point append(Point row, Rational entry) {
    return insert(row, row.dimension(), entry);
  }

  public static List<Point> transpose(List<Point> rows, int columns) {
    List<Point> transposed = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      List<Rational> column = new ArrayList<>(rows.size());
      for (Point row : rows) {
        column.add(row.get(j));
      }
      transposed.add(Point.of(column));
    }
    return transposed;
  }

  public static boolean isZero(Point row) {
    for (int i = 0; i < row.dimension(); i++) {
      if (row.get(i).signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the least positive integer whose product with the row is integral. */
  static BigInteger denominator(Point row) {
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < row.dimension(); i++) {
      if (!row.get(i).isInteger()) {
        BigInteger denominator = row.get(i).denominator();
        common = common.divide(common.gcd(denominator)).multiply(denominator);
      }
    }
    return common;
  }

  public static boolean isIntegral(Point row) {
    for (int i = 0; i < row.dimension(); i++) {
      if (!row.get(i).isInteger()) {
        return false;
      }
    }
    return true;
  }

  public static Point cleared(Point row) {
    return row.scale(Rational.of(denominator(row)));
  }

  /** Returns a·x + b ≥ 0, or a·x + b = 0. */
  public static Constraint constraint(Point a, Rational b, boolean equation) {
    return equation ? Constraint.equalTo(a, b.negate()) : Constraint.atLeast(a, b.negate());
  }

  /** Reads the row (b, a) of LattE, cdd and Sage. */
  public static Constraint constantFirst(Point row, boolean equation) {
    return constraint(slice(row, 1, row.dimension()), row.get(0), equation);
  }

  /** Reads the row (a, b) of Normaliz and PolyLib. */
  public static Constraint constantLast(Point row, boolean equation) {
    return constraint(withoutLast(row), last(row), equation);
  }

  public static List<IntVector> directions(List<Point> rows) {
    List<IntVector> vectors = new ArrayList<>();
    for (Point row : rows) {
      vectors.add(IntVector.along(row));
    }
    return vectors;
  }

  public static List<Point> points(List<IntVector> vectors) {
    List<Point> rows = new ArrayList<>();
    for (IntVector vector : vectors) {
      rows.add(vector.toPoint());
    }
    return rows;
  }
}
