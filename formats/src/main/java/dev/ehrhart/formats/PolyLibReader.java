package dev.ehrhart.formats;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;

/** Reads PolyLib's rows (f, a, b): a·x + b ≥ 0 where the flag f is 1, and = 0 where it is 0. */
final class PolyLibReader {
  private PolyLibReader() {}

  static Constraints read(Source source) {
    MatrixText text = new MatrixText(source.lines());
    Line header = text.peek();
    List<Point> rows = text.sized();
    if (text.columns() < 2) {
      throw header.error("a PolyLib matrix needs columns for the flag and the constant");
    }
    Limits.checkDimension(text.columns() - 2, header.number());
    for (int i = 0; i < rows.size(); i++) {
      if (!hasFlag(rows.get(i))) {
        throw text.errorAtRow(i, "a PolyLib row starts with 0 (equation) or 1 (inequality)");
      }
    }
    // The context "0 2" declares that there are no parameters.
    if (text.hasMore() && text.peek().words().equals(List.of("0", "2"))) {
      text.take();
    }
    if (text.hasMore()) {
      throw text.peek()
          .error(
              "more follows after the "
                  + Numbers.plural(rows.size(), "row")
                  + " of the PolyLib matrix; parameters and unions are not supported");
    }
    source.fact("rows of a flag, coefficients and a constant");
    return rows.isEmpty() ? Constraints.of(text.columns() - 2, List.of()) : constraints(rows);
  }

  static boolean hasFlags(List<Point> rows) {
    return rows.stream().allMatch(row -> row.dimension() > 2 && hasFlag(row));
  }

  static Constraints constraints(List<Point> rows) {
    List<Constraint> constraints = new ArrayList<>();
    for (Point row : rows) {
      constraints.add(
          Rows.constantLast(Rows.slice(row, 1, row.dimension()), row.get(0).signum() == 0));
    }
    return Constraints.of(rows.get(0).dimension() - 2, constraints);
  }

  private static boolean hasFlag(Point row) {
    return row.get(0).signum() == 0 || row.get(0).equals(Rational.ONE);
  }
}
