package dev.ehrhart.formats.internal.scripts;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.tables.TableColumns;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a polyhedron as Sage prints it: {@code (A vertex at (0, 1), ...)} or {@code (An inequality
 * (1, 0) x + 2 >= 0, An equation (1, 1) x - 3 == 0)}.
 */
final class SageOutput {
  private static final List<String> OPENINGS =
      List.of(
          "A vertex at (",
          "An inequality (",
          "An equation (",
          "A ray in the direction (",
          "A line in the direction (");

  private final Cursor in;
  private final List<Point> vertices = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private boolean equations;
  private int width = -1;
  private int widthLine;

  private SageOutput(Cursor in) {
    this.in = in;
  }

  static boolean isIn(String text) {
    for (String opening : OPENINGS) {
      if (text.contains(opening)) {
        return true;
      }
    }
    return false;
  }

  static Description read(Line output, Source source) {
    SageOutput reader = new SageOutput(new Cursor(output.text(), output.number()));
    while (reader.in.peek() != Cursor.END) {
      reader.group();
    }
    source.fact("as Sage prints them");
    if (reader.vertices.isEmpty() == reader.constraints.isEmpty()) {
      throw output.error("ambiguous: there are several descriptions; keep just one");
    }
    return reader.vertices.isEmpty()
        ? Constraints.of(reader.width, reader.constraints)
        : Points.of(reader.vertices);
  }

  /** Only inequalities() and equations() are printed apart and belong together. */
  private void group() {
    int line = in.line();
    boolean hadVertices = !vertices.isEmpty();
    boolean hadEquations = equations;
    int before = constraints.size();
    String close = in.accept("(") ? ")" : in.accept("[") ? "]" : "";
    equations = true;
    while (close.isEmpty() ? in.peek() != Cursor.END : !in.accept(close)) {
      if (in.peek() == Cursor.END) {
        throw in.unexpected("'" + close + "'");
      }
      item();
      in.accept(",");
    }
    if (hadVertices || (before > 0 && hadEquations == equations)) {
      throw Line.error(line, "ambiguous: there are several polytopes; keep just one");
    }
  }

  private void item() {
    if (in.accept("A vertex at")) {
      vertices.add(tuple());
    } else if (in.accept("An inequality")) {
      equations = false;
      constraint(">=");
    } else if (in.accept("An equation")) {
      constraint("==");
    } else if (in.accept("A ray") || in.accept("A line")) {
      throw in.error("with a ray or a line, the polyhedron is unbounded");
    } else {
      throw in.unexpected("'A vertex at', 'An inequality' or 'An equation'");
    }
  }

  private void constraint(String relation) {
    Point normal = tuple();
    in.expect("x");
    boolean negative = in.accept("-");
    if (!negative) {
      in.expect("+");
    }
    Rational constant = in.number("<>=");
    in.expect(relation);
    in.expect("0");
    constraints.add(
        Rows.constraint(normal, negative ? constant.negate() : constant, relation.equals("==")));
  }

  private Point tuple() {
    in.expect("(");
    List<Rational> entries = new ArrayList<>();
    do {
      entries.add(in.number(",)"));
      InputLimits.checkDimension(entries.size(), in.line());
    } while (in.accept(",") && in.peek() != ')');
    in.expect(")");
    if (width < 0) {
      width = entries.size();
      widthLine = in.line();
    }
    TableColumns.checkWidth(in.line(), entries.size(), widthLine, width);
    return Point.of(entries);
  }
}
