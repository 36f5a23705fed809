package dev.ehrhart.formats.internal.normaliz;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Parses the current and the old syntax of Normaliz. */
public final class NormalizParser {
  static final String STOPS = "[],;:";

  private final Cursor in;
  private final NormalizInput input = new NormalizInput();

  private NormalizParser(Source source) {
    in = new Cursor(source.text(), 1);
  }

  public static NormalizInput parse(Source source) {
    if (hasLeadingZero(source.text())) {
      refuseOctal(source);
    }
    NormalizParser parser = new NormalizParser(source);
    if (NumberWords.isDigit(parser.in.peek())) {
      source.fact("old syntax");
      parser.oldSyntax(source);
    } else {
      parser.currentSyntax();
    }
    parser.input.dimension(parser.in.line());
    return parser.input;
  }

  /** Spares most files a second pass over all their words. */
  private static boolean hasLeadingZero(String text) {
    for (int at = text.indexOf('0');
        at >= 0 && at + 1 < text.length();
        at = text.indexOf('0', at + 1)) {
      if (NumberWords.isDigit(text.charAt(at + 1))
          && (at == 0 || !NumberWords.isDigit(text.charAt(at - 1)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Normaliz takes an integer with a leading zero as octal, which its author may not have meant.
   */
  private static void refuseOctal(Source source) {
    Cursor in = new Cursor(source.text(), 1);
    String stops = STOPS + "+-*/^()<>=~";
    while (in.peek() != Cursor.END) {
      String word = in.word(stops);
      int digits = NumberWords.digitsAt(word, 0);
      boolean integer = digits == word.length() || word.charAt(digits) == 'x';
      boolean exponent =
          Character.toLowerCase(in.ahead(-word.length() - 2)) == 'e'
              && NumberWords.isDigit(in.ahead(-word.length() - 3))
              && in.ahead(-word.length() - 1) > ' ';
      if (word.isEmpty()) {
        in.take(1);
      } else if (integer
          && !exponent
          && word.startsWith("0")
          && !(in.ahead(0) == ']' && in.ahead(-word.length() - 2) == 'x')
          && NumberWords.count(word.substring(0, digits), "a number", in.line()) > 7) {
        throw in.error(
            "ambiguous: Normaliz reads "
                + Line.quote(word)
                + " as an octal number; remove the leading zero, or write the value in decimal");
      }
    }
  }

  /** Each matrix has its size before it and its type after it. */
  private void oldSyntax(Source source) {
    while (NumberWords.isDigit(in.peek())) {
      int count = in.count(STOPS, "the number of rows");
      int columns = in.count(STOPS, "the number of columns");
      List<Point> rows = plainRows(count, columns, "the matrix");
      String keyword = in.required(STOPS, "the type of the matrix");
      NormalizType type = NormalizType.named(keyword);
      if (type == null) {
        throw unsupported(keyword);
      }
      if (!input.knowsDimension()) {
        input.setDimension(columns - type.extraColumns, in.line());
      }
      input.add(type, rows, in.line());
    }
    // Normaliz stops reading here. Prose may follow, but a keyword was meant to count.
    if (in.peek() != Cursor.END) {
      source.note("line " + in.line() + ": as in Normaliz, the rest of the file is ignored");
      String word = in.word("");
      if (Character.isLowerCase(word.isEmpty() ? ' ' : word.charAt(0))
          || NumberWords.startsNumber(word)) {
        throw in.error("expected the size of a matrix, but found " + Line.quote(word));
      }
    }
  }

  private void currentSyntax() {
    in.expect("amb_space");
    if (!in.accept("auto")) {
      input.setDimension(in.count(STOPS, "the dimension or 'auto'"), in.line());
    }
    while (in.peek() != Cursor.END) {
      String keyword = in.required(STOPS, "a keyword");
      int line = in.line();
      NormalizType type = NormalizType.named(keyword);
      if (type == null) {
        directive(keyword);
      } else {
        input.add(type, type.isVector() ? List.of(vector(type)) : matrix(type), line);
      }
    }
  }

  private void directive(String keyword) {
    switch (keyword) {
      case "constraints" -> NormalizConstraints.read(in, input, false);
      case "hom_constraints" -> NormalizConstraints.read(in, input, true);
      case "polynomial" -> {
        in.peek();
        input.setPolynomial(new Line(in.line(), in.until(";")));
      }
      case "nonnegative", "no_pos_orth_def", "total_degree" -> input.set(keyword);
      case "verbose", "convert_equations", "no_coord_transf", "write_lp_file" -> {}
      case "expansion_degree",
          "nr_coeff_quasipol",
          "face_codim_bound",
          "autom_codim_bound_vectors",
          "block_size_hollow_tri",
          "decimal_digits",
          "parallel_threads" ->
          in.number(STOPS);
      default -> goal(keyword);
    }
  }

  /** Computation goals are capitalised, and each version has new ones. */
  private void goal(String keyword) {
    String lower = keyword.toLowerCase(Locale.ROOT);
    boolean miscased = keyword.contains("_") || lower.equals("nonnegative");
    if (!Character.isUpperCase(keyword.charAt(0)) || miscased) {
      throw unsupported(keyword);
    }
    input.set(keyword);
  }

  private InvalidInputException unsupported(String keyword) {
    if (NumberWords.startsNumber(keyword)) {
      return in.error(
          "expected a keyword, but found "
              + Line.quote(keyword)
              + "; check the number of rows before it, and amb_space");
    }
    String why =
        switch (keyword) {
          case "number_field" -> "only rational polytopes can be read";
          case "open_facets" -> "it shifts a simplicial cone; to remove facets, use excluded_faces";
          default -> "it is misspelled, or no input type that describes a rational polytope";
        };
    return in.error("Normaliz's " + Line.quote(keyword) + " is not supported: " + why);
  }

  private Point vector(NormalizType type) {
    if (in.peek() == '[') {
      return bracketedRow();
    }
    int columns = input.columns(type, in.line());
    if (in.accept("unit_vector")) {
      return Rows.unit(columns, index(in.required(STOPS, "an index"), columns));
    }
    return in.accept("sparse") ? sparseRow(columns) : plainRows(1, columns, type.keyword()).get(0);
  }

  private List<Point> matrix(NormalizType type) {
    boolean transposed = in.accept("transpose");
    if (in.accept("[")) {
      List<Point> rows = bracketedRows();
      return transposed && !rows.isEmpty() ? Rows.transpose(rows, rows.get(0).dimension()) : rows;
    }
    int width = input.columns(type, in.line());
    if (in.accept("unit_matrix")) {
      input.reserve(width, width);
      return Rows.units(width, width);
    }
    int count = in.count(STOPS, "the number of rows of " + type.keyword());
    int rowCount = transposed ? width : count;
    int columns = transposed ? count : width;
    List<Point> rows = new ArrayList<>();
    if (in.accept("sparse")) {
      input.reserve(count, width);
      while (count > 0 && rows.size() < rowCount) {
        rows.add(sparseRow(columns));
      }
    } else {
      input.reserve(width == 0 ? count : 0, 1);
      rows = plainRows(rowCount, columns, type.keyword());
    }
    return transposed ? Rows.transpose(rows, count) : rows;
  }

  private List<Point> plainRows(int count, int columns, String what) {
    input.reserve(columns == 0 ? count : 0, 1);
    List<Point> rows = new ArrayList<>();
    while (rows.size() < count) {
      List<Rational> row = new ArrayList<>();
      while (row.size() < columns) {
        if (in.peek() == Cursor.END || Character.isLetter(in.peek())) {
          throw in.unexpected(
              "number "
                  + (row.size() + 1)
                  + " of "
                  + columns
                  + " in row "
                  + (rows.size() + 1)
                  + " of "
                  + what);
        }
        row.add(in.number(STOPS));
      }
      rows.add(Point.of(row));
    }
    return rows;
  }

  private List<Point> bracketedRows() {
    List<Point> rows = new ArrayList<>();
    while (!in.accept("]")) {
      Point row = bracketedRow();
      if (!rows.isEmpty() && row.dimension() != rows.get(0).dimension()) {
        throw in.error(
            "this row has "
                + row.dimension()
                + " columns, but the first has "
                + rows.get(0).dimension());
      }
      rows.add(row);
      separator();
    }
    return rows;
  }

  private Point bracketedRow() {
    in.expect("[");
    List<Rational> row = new ArrayList<>();
    while (!in.accept("]")) {
      row.add(in.number(STOPS));
      separator();
    }
    return Point.of(row);
  }

  private void separator() {
    if (!in.accept(",")) {
      in.accept(";");
    }
  }

  private Point sparseRow(int columns) {
    List<Rational> row = new ArrayList<>(Collections.nCopies(columns, Rational.ZERO));
    while (!in.accept(";")) {
      String range = in.required(STOPS, "column:value or ';'");
      int dots = range.indexOf("..");
      int first = index(dots < 0 ? range : range.substring(0, dots), columns);
      int last = dots < 0 ? first : index(range.substring(dots + 2), columns);
      if (last < first) {
        throw in.error("the range " + Line.quote(range) + " runs backwards");
      }
      in.expect(":");
      Collections.fill(row.subList(first, last + 1), in.number(STOPS));
    }
    return Point.of(row);
  }

  private int index(String text, int columns) {
    int index = NumberWords.count(text, "a column", in.line());
    if (index < 1 || index > columns) {
      throw in.error("the column " + Line.quote(text) + " is outside 1 to " + columns);
    }
    return index - 1;
  }
}
