package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads LattE's rows (b, −A) for Ax ≤ b, and its rows (q, qv) for vertices v. */
public final class LatteReader {
  private LatteReader() {}

  public static Constraints inequalities(Source source) {
    MatrixText text = new MatrixText(source.lines());
    List<Point> rows = text.matrix();
    int dimension = dimension(text);
    BitSet equations = new BitSet();
    BitSet nonnegative = new BitSet();
    while (text.hasMore()) {
      switch (text.peek()) {
        case "linearity" -> equations.or(text.indices(rows.size()));
        case "nonnegative" -> nonnegative.or(text.indices(dimension));
        default -> throw text.wrongSize();
      }
    }
    text.noteMisfit(source);
    source.fact("rows b -A for Ax <= b");
    return constraints(rows, dimension, equations, nonnegative);
  }

  /** Takes the rows, of which there must be one, as plain inequalities. */
  public static Constraints inequalities(List<Point> rows) {
    return constraints(rows, rows.get(0).dimension() - 1, new BitSet(), new BitSet());
  }

  static Constraints constraints(
      List<Point> rows, int dimension, BitSet equations, BitSet nonnegative) {
    InputLimits.checkEntries((long) nonnegative.cardinality() * dimension);
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      constraints.add(Rows.constantFirst(rows.get(i), equations.get(i)));
    }
    for (int i = nonnegative.nextSetBit(0); i >= 0; i = nonnegative.nextSetBit(i + 1)) {
      constraints.add(Constraint.atLeast(Rows.unit(dimension, i), Rational.ZERO));
    }
    return Constraints.of(dimension, constraints);
  }

  public static Points vertices(Source source) {
    MatrixText text = new MatrixText(source.lines());
    List<Point> rows = text.matrix();
    int dimension = dimension(text);
    if (text.hasMore()) {
      throw text.wrongSize();
    }
    List<Point> points = new ArrayList<>();
    for (Point row : rows) {
      if (row.get(0).signum() <= 0) {
        throw text.errorAtRow(
            points.size(),
            row.get(0).signum() == 0
                ? "a row that starts with 0 is a ray, so the polyhedron is unbounded"
                : "a vertex must start with a positive denominator");
      }
      points.add(Rows.slice(row, 1, dimension + 1).scale(row.get(0).inverse()));
    }
    text.noteMisfit(source);
    source.fact("the first column divides the others");
    return Rows.hull(points, dimension);
  }

  private static int dimension(MatrixText text) {
    InputLimits.checkDimension(text.columns() - 1, text.header().number());
    return text.columns() - 1;
  }
}
