package dev.ehrhart.formats.internal.palp;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.matrices.MatrixText;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Parsed;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what PALP reads, which is matrices of points and weight systems, and what it prints. It may
 * print a summary and several titled matrices for one polytope, and these give one reading.
 */
public final class PalpReader {
  /** PALP prints up to this many points as columns, and more as rows. */
  private static final int PRINTED_COLUMNS = 20;

  /** The kinds of matrix, in the order in which PALP prints them for one polytope. */
  private enum Title {
    POINTS,
    VERTICES,
    EQUATIONS,
    PAIRING,
    DUAL,
    NORMAL_FORM,
    NONE;

    static Title of(List<String> header) {
      String text = String.join(" ", header.subList(2, header.size()));
      return switch (text) {
        case "Points of P" -> POINTS;
        case "Vertices of P" -> VERTICES;
        case "Equations of P", "Vertices of P-dual <-> Equations of P" -> EQUATIONS;
        case "Pairing matrix of vertices and equations of P" -> PAIRING;
        case "Points of P-dual", "Vertices of P-dual" -> DUAL;
        default -> text.startsWith("Normal form of vertices of P") ? NORMAL_FORM : NONE;
      };
    }
  }

  private final Source source;
  private final MatrixText text;
  private boolean dualNoted;

  private PalpReader(Source source) {
    this.source = source;
    text = new MatrixText(source.lines());
  }

  public static List<Parsed> read(Source source) {
    PalpReader reader = new PalpReader(source);
    List<Parsed> readings = new ArrayList<>();
    while (reader.text.hasMore()) {
      source.forgetFacts();
      readings.add(source.parsed(InputFormat.PALP, reader.polytope()));
    }
    return List.copyOf(readings);
  }

  /** Tells whether the first line has one of PALP's own titles, a summary or a quotient. */
  public static boolean isMarked(List<Line> lines) {
    List<String> words = lines.get(0).words();
    int numbers = MatrixText.leadingNumbers(words);
    return (MatrixText.isSize(words) && Title.of(words) != Title.NONE)
        || (numbers > 1 && WeightSystem.isMarkedDegree(words.get(numbers - 1)))
        || (numbers < words.size()
            && (isSummary(words.get(numbers)) || words.get(numbers).startsWith("/Z")));
  }

  /** A summary starts with the number of lattice points, as in "M:10 3 N:4 3". */
  private static boolean isSummary(String word) {
    return word.startsWith("M:") && NumberWords.isCount(word.substring(2));
  }

  private Description polytope() {
    Line first = text.line();
    List<String> words = text.restOfLine();
    if (MatrixText.isSize(words)) {
      return matrices(false);
    }
    text.skipLine();
    String summary = words.stream().filter(PalpReader::isSummary).findFirst().orElse(null);
    Title next = nextTitle();
    if (isSummary(words.get(0))) {
      if (!MatrixText.isSize(text.restOfLine())) {
        throw first.error("a summary alone gives no polytope; print its vertices with poly.x -v");
      }
      return matrices(true);
    }
    if (summary != null && next.compareTo(Title.PAIRING) < 0) {
      return matrices(true);
    }
    Points points = weights(first, summary);
    skipRepeats(summary == null ? Title.NONE : Title.EQUATIONS);
    return points;
  }

  private Points weights(Line line, @Nullable String summary) {
    NewtonPolytope polytope = new NewtonPolytope(WeightSystem.parse(line));
    if (summary != null && !summary.equals("M:" + polytope.latticePoints())) {
      throw line.error(
          "the weights give "
              + NumberWords.plural(polytope.latticePoints(), "lattice point")
              + ", but the summary says "
              + Line.quote(summary)
              + "; print the vertices of the polytope that is meant with poly.x -v");
    }
    source.fact("the Newton polytope of the weights at line " + line.number());
    source.chart(polytope.chart());
    return polytope.points();
  }

  /** After a summary, which is about P, the points of the dual are the equations of P. */
  private Description matrices(boolean summarised) {
    Title title = nextTitle();
    List<Point> rows = matrix();
    Line header = text.header();
    if (title == Title.PAIRING) {
      throw header.error("a pairing matrix gives no polytope; print its vertices with poly.x -v");
    }
    text.noteMisfit(source);
    Description description =
        title == Title.EQUATIONS ? equations(rows, header) : points(rows, header, title);
    if (title == Title.DUAL && summarised) {
      source.note("read as P, which the summary is about; for its dual, delete the summary");
      description = polar((Points) description);
    } else if (title == Title.DUAL) {
      source.note("line " + header.number() + ": these points give the dual of P");
    }
    skipRepeats(title);
    return description;
  }

  private static Constraints polar(Points dual) {
    return Constraints.of(
        dual.ambientDimension(),
        dual.points().stream().map(a -> Rows.constraint(a, Rational.ONE, false)).toList());
  }

  /** Skips the matrices that PALP prints later for the same polytope. */
  private void skipRepeats(Title title) {
    Title last = title;
    while (nextTitle() != Title.NONE && nextTitle().compareTo(last) > 0) {
      last = nextTitle();
      source.fact("the matrix at line " + text.line().number() + " belongs to it");
      matrix();
    }
  }

  private Title nextTitle() {
    return MatrixText.isSize(text.restOfLine()) ? Title.of(text.restOfLine()) : Title.NONE;
  }

  private List<Point> matrix() {
    // Equations have a constant beyond the size, unless the polytope is reflexive.
    boolean constants = nextTitle() == Title.EQUATIONS && !text.restOfLine().contains("<->");
    text.size(false);
    text.skipRemark();
    if (constants) {
      text.addColumn();
    }
    List<Point> rows = text.rows();
    text.skipRemark();
    if (!text.atLineStart()) {
      throw text.wrongSize();
    }
    return rows;
  }

  private Points points(List<Point> rows, Line header, Title title) {
    int columns = text.columns();
    // For a flat polytope PALP prints no more columns than rows, and may leave vertices out.
    if (title.compareTo(Title.VERTICES) <= 0
        && rows.size() >= columns
        && rows.size() <= PRINTED_COLUMNS) {
      throw header.error(
          "ambiguous: the points may be the rows, or the columns of a polytope that is not"
              + " full-dimensional, whose vertices PALP may list in part; delete the title for"
              + " rows, or give the input of PALP instead");
    }
    if (rows.isEmpty() || rows.size() == columns) {
      throw header.error(
          "PALP needs more points than coordinates, to tell whether they are rows or columns");
    }
    InputLimits.checkDimension(Math.min(rows.size(), columns), header.number());
    boolean inColumns = rows.size() < columns;
    source.fact((inColumns ? "columns" : "rows") + " of the matrix at line " + header.number());
    return Points.of(inColumns ? Rows.transpose(rows, columns) : rows);
  }

  /** A row (a, b) is a·x + b ≥ 0. For a reflexive polytope b is 1, and is left out. */
  private Constraints equations(List<Point> rows, Line header) {
    boolean reflexive = header.text().contains("<->");
    int dimension = reflexive ? text.columns() : text.columns() - 1;
    InputLimits.checkDimension(dimension, header.number());
    if (reflexive && !dualNoted) {
      dualNoted = true;
      source.note("read as the equations of P; for its dual, delete the title after the size");
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Point row : rows) {
      constraints.add(Rows.constantLast(reflexive ? Rows.append(row, Rational.ONE) : row, false));
    }
    source.fact("the equations at line " + header.number());
    return Constraints.of(dimension, constraints);
  }

  /** Returns how many matrices of points the lines are, or 0 if they are anything else. */
  public static int countBlocks(List<Line> lines) {
    int blocks = 0;
    for (int at = 0; at < lines.size(); blocks++) {
      List<String> size = lines.get(at++).words();
      if (!MatrixText.isSize(size)) {
        return 0;
      }
      int rows = NumberWords.count(size.get(0), "a size", at);
      int columns = NumberWords.count(size.get(1), "a size", at);
      if (rows == 0 || rows == columns || rows > lines.size() - at) {
        return 0;
      }
      for (Line line : lines.subList(at, at + rows)) {
        List<String> words = line.words();
        if (words.size() != columns || !words.stream().allMatch(NumberWords::isInteger)) {
          return 0;
        }
      }
      at += rows;
    }
    return blocks;
  }
}
