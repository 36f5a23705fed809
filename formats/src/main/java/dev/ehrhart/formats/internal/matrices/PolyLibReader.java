package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads PolyLib's rows (f, a, b): a·x + b ≥ 0 where the flag f is 1, and = 0 where it is 0. After
 * barvinok's line {@code vertices}, a row (1, qv, q) is the vertex v. A second matrix is the
 * context; see {@link PolyLibFamily}.
 */
public final class PolyLibReader {
  /** In barvinok's tests, these lines come before and after one polytope that is to be counted. */
  private static final List<String> ONE_DOMAIN = List.of("D", "1");

  private static final List<String> COUNT = List.of("F", "0");

  private PolyLibReader() {}

  public static PolyhedralSet read(Source source) {
    MatrixText text = new MatrixText(source.lines());
    boolean vertices = false;
    // Like PolyLib, skip any text above the size.
    for (; text.hasMore() && !NumberWords.startsNumber(text.peek()); text.skipLine()) {
      vertices |= announcesVertices(text.line());
    }
    if (!vertices && IslHeader.starts(text.restOfLine())) {
      return PolyhedralSet.of(IslHeader.read(text, source));
    }
    List<Point> rows = matrix(text);
    return !vertices && PolyLibFamily.declares("E", text)
        ? PolyLibFamily.projection(rows, text, source)
        : PolyhedralSet.of(polyhedron(rows, vertices, text, source));
  }

  private static Description polyhedron(
      List<Point> rows, boolean vertices, MatrixText text, Source source) {
    int dimension = text.columns() - 2;
    Description description = vertices ? vertices(rows, text) : constraints(rows, dimension);
    source.fact(
        vertices
            ? "rows of a flag, a vertex and its denominator"
            : "rows of a flag, coefficients and a constant");
    skipTitles(text, true);
    if (!MatrixText.isSize(text.restOfLine())) {
      readEnd(text, rows.size());
      return description;
    }
    List<Point> context = matrix(text);
    int parameters = text.columns() - 2;
    if (parameters == 0) {
      return holds(context, text, rows.size()) ? description : Points.empty(dimension);
    }
    if (vertices || parameters > dimension) {
      throw text.header()
          .error(
              "this second matrix declares "
                  + NumberWords.plural(parameters, "parameter")
                  + ", but "
                  + (vertices
                      ? "vertices cannot have any"
                      : "the first has only " + NumberWords.plural(dimension, "coordinate")));
    }
    source.parameters(parameters);
    if (parameters == dimension && !context.isEmpty()) {
      source.note(
          "the second matrix is read as the context, and not as part of a union; so every coordinate is a parameter");
    }
    return PolyLibFamily.read(rows, context, dimension, parameters, text);
  }

  /** Tells whether one of barvinok's own lines stands above the size of a matrix. */
  public static boolean isAnnounced(List<Line> lines) {
    for (int at = 0; at + 1 < lines.size(); at++) {
      Line line = lines.get(at);
      if (NumberWords.startsNumber(line.text().strip())) {
        return false;
      }
      List<String> size = lines.get(at + 1).words();
      if (MatrixText.isSize(size)) {
        // "Vertices" may also be the title of points in the plane.
        return line.words().equals(ONE_DOMAIN)
            || (at + 2 < lines.size()
                && MatrixText.leadingNumbers(lines.get(at + 2).words()) > 2
                && lines.subList(0, at + 1).stream().anyMatch(PolyLibReader::announcesVertices));
      }
    }
    return false;
  }

  private static boolean announcesVertices(Line line) {
    return line.text().strip().toLowerCase(Locale.ROOT).startsWith("vertices");
  }

  /** Reads a matrix whose rows start with flags. */
  public static List<Point> matrix(MatrixText text) {
    text.size(false);
    text.skipRemark();
    return flaggedRows(text);
  }

  /** Reads the rows after a size. */
  static List<Point> flaggedRows(MatrixText text) {
    List<Point> rows = text.rowsByLines();
    if (text.columns() < 2) {
      throw text.header().error("a PolyLib matrix needs columns for the flag and the constant");
    }
    InputLimits.checkDimension(text.columns() - 2, text.header().number());
    for (int i = 0; i < rows.size(); i++) {
      Rational flag = rows.get(i).get(0);
      if (flag.signum() != 0 && !flag.equals(Rational.ONE)) {
        throw text.errorAtRow(i, "a PolyLib row starts with the flag 0 or 1");
      }
    }
    return rows;
  }

  public static Constraints constraints(List<Point> rows, int dimension) {
    List<Constraint> constraints = new ArrayList<>();
    for (Point row : rows) {
      constraints.add(
          Rows.constantLast(Rows.slice(row, 1, row.dimension()), row.get(0).signum() == 0));
    }
    return Constraints.of(dimension, constraints);
  }

  private static Points vertices(List<Point> rows, MatrixText text) {
    List<Point> points = new ArrayList<>();
    for (Point row : rows) {
      if (row.get(0).signum() == 0 || Rows.last(row).signum() <= 0) {
        throw text.errorAtRow(
            points.size(),
            Rows.last(row).signum() < 0
                ? "a vertex must end with a positive denominator"
                : "after 'vertices', a row that starts or ends with 0 is a line or a ray, so the"
                    + " polyhedron is unbounded");
      }
      points.add(Rows.slice(row, 1, row.dimension() - 1).scale(Rows.last(row).inverse()));
    }
    return Rows.hull(points, text.columns() - 2);
  }

  /** Tells whether a context without parameters is true, and reads what follows it. */
  private static boolean holds(List<Point> context, MatrixText text, int rows) {
    boolean holds = true;
    for (Point row : context) {
      holds &= row.get(0).signum() == 0 ? row.get(1).signum() == 0 : row.get(1).signum() >= 0;
    }
    skipTitles(text, false);
    expectEnd(text, rows);
    return holds;
  }

  /**
   * Skips lines of text, but not "E 1" or "P 2", which would declare more kinds of variables. A
   * title above the context is skipped only if the context does follow.
   */
  private static void skipTitles(MatrixText text, boolean aboveContext) {
    while (text.hasMore()
        && !NumberWords.startsNumber(text.peek())
        && text.peek().length() > 1
        && (!aboveContext || text.hasSizeBelow())) {
      String title = text.line().text().toLowerCase(Locale.ROOT);
      if (aboveContext && (title.contains("union") || text.peek().equalsIgnoreCase("or"))) {
        return;
      }
      text.skipLine();
    }
  }

  /** Reads what follows a matrix without a context. */
  private static void readEnd(MatrixText text, int rows) {
    if (text.restOfLine().equals(COUNT)) {
      text.skipLine();
      if (text.restOfLine().size() == 1) {
        text.skipLine(); // The count that the test expects.
      }
    }
    expectEnd(text, rows);
  }

  private static void expectEnd(MatrixText text, int rows) {
    if (text.hasMore()) {
      throw moreFollows(text, rows);
    }
  }

  static InvalidInputException moreFollows(MatrixText text, int rows) {
    return text.line()
        .error(
            "more follows after the "
                + NumberWords.plural(rows, "row")
                + " of the PolyLib matrix; unions are not supported, and parameters are declared by a second matrix, or by lines such as E 2 and P 1");
  }
}
