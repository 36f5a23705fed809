package dev.ehrhart.formats.internal.tables;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table writes numbers: 1,234.5 or 1.234,5. A number such as 1,234 fits both, so the others
 * in the table decide, then its delimiter; where neither does, the table is refused.
 */
record NumberStyle(char decimalMark, char groupMark) {
  private static final NumberStyle POINT = new NumberStyle('.', ',');
  private static final NumberStyle COMMA = new NumberStyle(',', '.');

  private record Cell(int line, String text) {}

  static NumberStyle of(
      List<TableRow> rows, char delimiter, @Nullable InputFormat format, Source source) {
    Cell point = null;
    Cell comma = null;
    Cell doubtful = null;
    for (TableRow row : rows) {
      if (format == null && (delimiter == ' ' || delimiter == ',')) {
        checkNotTorn(row);
      }
      for (String text : row.cells()) {
        if (Characters.containsAny(text, ".,") && Titles.isNumber(text)) {
          boolean asPoint = POINT.plain(text) != null;
          boolean asComma = COMMA.plain(text) != null;
          Cell cell = new Cell(row.line(), text);
          point = point == null && asPoint && !asComma ? cell : point;
          comma = comma == null && asComma && !asPoint ? cell : comma;
          // The mark that this delimiter usually goes with is no reason for doubt.
          boolean usual = text.indexOf(delimiter == ';' ? ',' : '.') >= 0;
          doubtful = doubtful == null && asPoint && asComma && !usual ? cell : doubtful;
        }
      }
    }
    if (point != null && comma != null) {
      throw Line.error(
          comma.line,
          Line.quote(comma.text)
              + " has a decimal comma, but "
              + Line.quote(point.text)
              + " on line "
              + point.line
              + " has a decimal point");
    }
    boolean undecided = point == null && comma == null;
    if (format == null && undecided && doubtful != null) {
      throw Line.error(
          doubtful.line,
          "ambiguous: the mark in "
              + Line.quote(doubtful.text)
              + " may start decimals or group thousands; choose --from csv (decimal point) or"
              + " --from decimal-comma");
    }
    boolean commas =
        format == InputFormat.DECIMAL_COMMA
            || comma != null
            || (undecided && delimiter == ';' && doubtful == null);
    NumberStyle style = commas ? COMMA : POINT;
    style.describe(rows, source);
    return style;
  }

  private void describe(List<TableRow> rows, Source source) {
    boolean decimals = false;
    Cell grouped = null;
    for (TableRow row : rows) {
      for (String text : row.cells()) {
        decimals |= text.indexOf(decimalMark) >= 0;
        if (grouped == null && text.indexOf(groupMark) >= 0) {
          grouped = new Cell(row.line(), text);
        }
      }
    }
    if (decimals && decimalMark == ',') {
      source.fact("decimal commas");
    }
    if (grouped != null) {
      source.note(
          "line "
              + grouped.line
              + ": '"
              + groupMark
              + "' groups thousands in "
              + Line.quote(grouped.text));
    }
  }

  /** Refuses 1,000 or 1 000 where the delimiter has cut it into a 1 and a 000. */
  private static void checkNotTorn(TableRow row) {
    for (int j = 1; j < row.cells().size(); j++) {
      String cell = row.cell(j);
      if (cell.startsWith("0")
          && NumberWords.digitsAt(cell, 0) == NumberWords.GROUP
          && isLeadingGroup(row.cell(j - 1))) {
        throw Line.error(
            row.line(),
            "ambiguous: "
                + Line.quote(cell)
                + " may continue the number before it; remove the marks between thousands, or"
                + " choose --from points if it is a coordinate");
      }
    }
  }

  private static boolean isLeadingGroup(String text) {
    String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    return NumberWords.isCount(digits)
        && digits.length() <= NumberWords.GROUP
        && digits.charAt(0) != '0';
  }

  /** Tells whether the spaces in some text can be those between thousands. */
  static boolean isGrouped(String text) {
    return !text.contains("/") && (POINT.plain(text) != null || COMMA.plain(text) != null);
  }

  /** Reports a word among the coordinates, which says more than a wrong count of them. */
  static void checkNumbers(List<TableRow> rows, BitSet columns) {
    for (TableRow row : rows) {
      for (int j = 0; j < row.cells().size(); j++) {
        if (columns.get(j) && !row.cell(j).isEmpty() && !Titles.isNumber(row.cell(j))) {
          NumberWords.parse(row.cell(j), row.line());
        }
      }
    }
  }

  Points points(List<TableRow> rows) {
    List<Point> points = new ArrayList<>(rows.size());
    for (TableRow row : rows) {
      List<Rational> coordinates = new ArrayList<>();
      for (String text : row.cells()) {
        String plain =
            Characters.containsAny(text, ".,' ") && Titles.isNumber(text) ? plain(text) : text;
        if (plain == null) {
          throw Line.error(row.line(), Line.quote(text) + " is not a rational number");
        }
        coordinates.add(NumberWords.parse(plain, row.line()));
      }
      points.add(Point.of(coordinates));
    }
    return Points.of(points);
  }

  /** Returns a number with a decimal point and no groups, or null if it is in another style. */
  private @Nullable String plain(String text) {
    int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    at += NumberWords.digitsAt(text, at);
    StringBuilder plain = new StringBuilder(text.substring(0, at));
    char mark = at < text.length() ? text.charAt(at) : '?';
    if ((mark == groupMark || mark == ' ' || mark == '\'') && isLeadingGroup(plain.toString())) {
      while (at < text.length()
          && text.charAt(at) == mark
          && NumberWords.digitsAt(text, at + 1) == NumberWords.GROUP) {
        plain.append(text, at + 1, at + 1 + NumberWords.GROUP);
        at += 1 + NumberWords.GROUP;
      }
    }
    String rest = text.substring(at).replace(" /", "/").replace("/ ", "/");
    // "1 100/3" may be a mixed number, and "1.250e3" has no thousands.
    boolean grouped = plain.length() < at;
    if (Characters.containsAny(rest, groupMark + " '")
        || rest.indexOf(decimalMark) != rest.lastIndexOf(decimalMark)
        || (grouped && Characters.containsAny(rest, "/eE"))) {
      return null;
    }
    return plain.append(rest.replace(decimalMark, '.')).toString();
  }
}
