package dev.ehrhart.formats;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Reads the H- and V-representations of cdd and lrs, with the options that change the set. */
final class CddReader {
  private final Source source;
  private final List<Point> rows = new ArrayList<>();
  private final BitSet linearity = new BitSet();
  private boolean inequalities;
  private boolean generators;
  private boolean nonnegative;

  private CddReader(Source source) {
    this.source = source;
  }

  static Description read(Source source) {
    List<Line> before = new ArrayList<>();
    List<Line> inside = new ArrayList<>();
    List<Line> after = new ArrayList<>();
    int part = 0;
    for (Line line : source.lines()) {
      String keyword = keyword(line);
      if (keyword.equals("begin") && part > 0) {
        throw line.error("a second 'begin': the file must hold one polytope");
      } else if (keyword.equals(part == 0 ? "begin" : "end") && part < 2) {
        part++;
        // The size may share the line of "begin".
        String rest = line.text().strip().substring(keyword.length());
        if (part == 1 && !rest.isBlank()) {
          inside.add(new Line(line.number(), rest));
        }
      } else if (!keyword.startsWith("*") || (part == 1 && inside.isEmpty() && isSize(line))) {
        (part == 0 ? before : part == 1 ? inside : after).add(line);
      }
    }
    if (part < 2 || inside.isEmpty()) {
      throw new InvalidInputException(
          part == 2
              ? "there is no matrix between 'begin' and 'end'"
              : "the line '" + (part == 0 ? "begin" : "end") + "' of the matrix's rows is missing");
    }
    CddReader reader = new CddReader(source);
    MatrixText matrix = reader.matrix(inside);
    reader.options(new MatrixText(before), false);
    reader.options(new MatrixText(after), true);
    return reader.description(matrix);
  }

  private static String keyword(Line line) {
    return line.words().get(0).toLowerCase(Locale.ROOT);
  }

  private static boolean isSize(Line line) {
    List<String> words = line.words();
    return words.size() == 3
        && List.of("integer", "rational", "real").contains(words.get(2).toLowerCase(Locale.ROOT));
  }

  private MatrixText matrix(List<Line> lines) {
    MatrixText text = new MatrixText(lines);
    Line header = text.take();
    if (!isSize(header)) {
      throw header.error("expected the rows, the columns, and 'integer', 'rational' or 'real'");
    }
    List<String> size = header.words();
    text.begin(size.get(1), header);
    Limits.checkDimension(text.columns() - 1, header.number());
    while (text.hasMore()) {
      rows.add(text.row());
    }
    // lrs prints stars, as it does not know the number of rows in advance.
    if (!size.get(0).startsWith("*")
        && Numbers.count(size.get(0), "the number of rows", header.number()) != rows.size()) {
      throw text.peek().error(MatrixText.wrongCount(header, rows.size(), "it ends"));
    }
    if (size.get(2).equalsIgnoreCase("real") && !rows.stream().allMatch(Rows::isIntegral)) {
      source.note("the 'real' entries are taken exactly as written: 0.333 is 333/1000, not 1/3");
    }
    return text;
  }

  private void options(MatrixText text, boolean afterEnd) {
    while (text.hasMore()) {
      Line line = text.peek();
      String keyword = keyword(line);
      // Before the matrix, a name or a sentence may begin with any word.
      List<String> words = line.words();
      boolean option = afterEnd || words.size() == 1 || Numbers.isCount(words.get(1));
      if (option && List.of("linearity", "equality", "partial_enum").contains(keyword)) {
        linearity.or(text.indices(rows.size()));
        continue;
      }
      text.take();
      switch (keyword) {
        case "h-representation" -> inequalities = true;
        case "v-representation" -> generators = true;
        case "hull" -> generators |= option;
        case "nonnegative" -> nonnegative |= option;
        case "linearity" -> throw line.error("linearity needs a count, and then the rows");
        case "strict_inequality", "project", "preprojection", "eliminate", "extract", "voronoi" -> {
          if (afterEnd || (option && words.size() > 1)) {
            throw line.error("the option " + keyword + " changes the set, and is not supported");
          }
        }
        default -> {
          if (afterEnd && words.size() > 1 && words.stream().allMatch(Numbers::startsNumber)) {
            source.note("line " + line.number() + ": the numbers after 'end' are ignored");
          }
        }
      }
    }
  }

  private Description description(MatrixText matrix) {
    if (generators ? inequalities : !inequalities && source.extension().equals("ext")) {
      throw new InvalidInputException(
          "ambiguous: the rows may be inequalities or points; before 'begin', state just one of"
              + " H-representation and V-representation");
    }
    int dimension = matrix.columns() - 1;
    source.fact(generators ? "V-representation" : "H-representation");
    if (!generators) {
      BitSet signs = new BitSet();
      signs.set(0, nonnegative ? dimension : 0);
      return LatteReader.constraints(rows, dimension, linearity, signs);
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Point row = rows.get(i);
      if (Rows.isZero(row)) {
        continue;
      }
      if (row.get(0).signum() == 0 || linearity.get(i)) {
        throw matrix.errorAtRow(i, "this row is a ray or a line, so the polyhedron is unbounded");
      }
      if (!row.get(0).equals(Rational.ONE)) {
        throw matrix.errorAtRow(i, "a point of a V-representation must start with 1");
      }
      points.add(Rows.slice(row, 1, dimension + 1));
    }
    return Rows.hull(points, dimension);
  }
}
