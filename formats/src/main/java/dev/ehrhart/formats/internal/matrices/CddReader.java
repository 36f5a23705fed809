package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.algebra.programs.ConeProgram;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads the H- and V-representations of cdd and lrs. */
public final class CddReader {
  private CddReader() {}

  public static Description read(Source source) {
    CddFile file = CddFile.of(source);
    MatrixText text = new MatrixText(file.matrix());
    text.size(true);
    String type = text.take();
    if (!CddFile.isNumberType(type)) {
      throw text.header()
          .error("expected the rows, the columns, and 'integer', 'rational' or 'real'");
    }
    int dimension = text.columns() - 1;
    InputLimits.checkDimension(dimension, text.header().number());
    List<Point> rows = text.rows();
    if (text.hasMore()) {
      throw text.wrongSize();
    }
    text.noteMisfit(source);
    if (type.equalsIgnoreCase("real") && !rows.stream().allMatch(Rows::isIntegral)) {
      source.note("the 'real' entries are taken exactly as written: 0.333 is 333/1000, not 1/3");
    }
    CddOptions options = new CddOptions(file, rows.size(), source);
    boolean generators = options.generators();
    source.fact(generators ? "V-representation" : "H-representation");
    return generators
        ? points(rows, options.linearity(), text)
        : constraints(rows, dimension, options);
  }

  private static Constraints constraints(List<Point> rows, int dimension, CddOptions options) {
    BitSet equations = options.linearity();
    Line doubt = options.perhapsNonnegative();
    if (doubt != null && !options.nonnegative() && !impliesSigns(rows, dimension, equations)) {
      throw doubt.error(
          "ambiguous: for lrs the word 'nonnegative' adds x >= 0, but for cdd it is mere text;"
              + " give it a line of its own, or delete it");
    }
    BitSet signs = new BitSet();
    signs.set(0, options.nonnegative() ? dimension : 0);
    return LatteReader.constraints(rows, dimension, equations, signs);
  }

  /** Tells whether each x ≥ 0 is a combination of the rows and of 1 ≥ 0. */
  private static boolean impliesSigns(List<Point> rows, int dimension, BitSet equations) {
    List<Point> known = new ArrayList<>(rows);
    known.add(Rows.unit(dimension + 1, 0));
    equations.stream().forEach(i -> known.add(Rows.negate(rows.get(i))));
    for (int i = 1; i <= dimension; i++) {
      if (!ConeProgram.contains(
          Rows.directions(known), IntVector.along(Rows.unit(dimension + 1, i)))) {
        return false;
      }
    }
    return true;
  }

  private static Points points(List<Point> rows, BitSet lines, MatrixText text) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Point row = rows.get(i);
      if (Rows.isZero(row)) {
        continue;
      }
      if (row.get(0).signum() == 0 || lines.get(i)) {
        throw text.errorAtRow(i, "this row is a ray or a line, so the polyhedron is unbounded");
      }
      if (!row.get(0).equals(Rational.ONE)) {
        throw text.errorAtRow(i, "a point of a V-representation must start with 1");
      }
      points.add(Rows.slice(row, 1, row.dimension()));
    }
    return Rows.hull(points, text.columns() - 1);
  }
}
