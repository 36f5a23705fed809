package dev.ehrhart.formats.internal.tables;

import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table cut into cells.
 *
 * @param delimiter a comma, a semicolon, a tab, a bar, or a space for any run of spaces and tabs
 */
public record TableLayout(char delimiter, List<TableRow> rows) {
  static TableLayout of(Source source, @Nullable InputFormat format) {
    List<Line> lines = source.lines();
    String first = lines.get(0).text().strip().replace("\"", "");
    // Excel's way to name the delimiter.
    if (List.of("sep=,", "sep=;", "sep=|").contains(first)) {
      return cut(lines.subList(1, lines.size()), first.charAt(first.length() - 1));
    }
    boolean spreadsheet =
        format == InputFormat.CSV
            || (format == null && List.of("csv", "tsv").contains(source.extension()));
    boolean decimalComma = format == InputFormat.DECIMAL_COMMA;
    List<String> data = data(lines);
    if (any(data, ";")) {
      if (spreadsheet || (decimalComma && !source.isInline()) || !endsRows(data, source, format)) {
        return cut(lines, ';');
      }
      lines = splitAt(";", lines);
      data = data(lines);
    }
    boolean commas = any(data, ",") && !decimalComma && !areDecimalCommas(data, spreadsheet);
    if (!commas && !decimalComma && any(data, ",") && (data.size() == 1 || source.isInline())) {
      throw lines
          .get(0)
          .error(
              "ambiguous: a comma may separate coordinates or decimals; put ; between points and"
                  + " commas between all coordinates, or choose --from decimal-comma");
    }
    if (commas) {
      TableLayout layout = cut(lines, ',');
      return data.size() == 1 && !spreadsheet && layout.hasPointsForCells()
          ? cut(splitAt(",", lines), ' ')
          : layout;
    }
    boolean quoted = any(data, "\"");
    if (any(data, "\t") && (spreadsheet || quoted || isTabbed(data))) {
      return cut(lines, '\t');
    }
    return cut(lines, any(data, "|") ? '|' : ' ');
  }

  /** Tells whether a line starts with a number, or with a label and then one. */
  public static boolean looksLikeData(String line) {
    int cells = 0;
    boolean inCell = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!inCell && NumberWords.isDigit(c)) {
        return !Characters.containsAny(line, "]})") || NumberWords.startsNumber(line.strip());
      }
      boolean cellPart = " \t,;|\"+-.".indexOf(c) < 0;
      cells += cellPart && !inCell ? 1 : 0;
      inCell = cellPart;
      if (cells > 1) {
        return false;
      }
    }
    return false;
  }

  /** Returns the lines that show the delimiter, with quoted text blanked out. */
  private static List<String> data(List<Line> lines) {
    List<String> numbered = new ArrayList<>();
    List<String> all = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text().strip();
      String bare = text.indexOf('"') < 0 ? text : text.replaceAll("\"[^\"]*+\"", "\"\"");
      all.add(bare);
      if (NumberWords.startsNumber(text.startsWith("\"") ? text.substring(1) : text)) {
        numbered.add(bare);
      }
    }
    // Where labels come first, the last lines are the least likely to be titles.
    return numbered.isEmpty() ? all.subList(Math.max(0, all.size() - 2), all.size()) : numbered;
  }

  private static boolean any(List<String> data, String symbol) {
    for (String line : data) {
      if (line.contains(symbol)) {
        return true;
      }
    }
    return false;
  }

  /** Tells "0 0; 1 0" and "0 0;", where a semicolon ends a point, from "0;0". */
  private static boolean endsRows(List<String> data, Source source, @Nullable InputFormat format) {
    if (source.lines().size() == 1) {
      String line = data.get(0);
      boolean plain = !line.replace("; ", ";").contains(" ");
      if (plain && format == null && !source.isInline() && line.indexOf(';') < line.length() - 1) {
        throw source
            .lines()
            .get(0)
            .error(
                "ambiguous: a semicolon may separate points or coordinates;"
                    + " choose --from points or --from csv");
      }
      return true;
    }
    boolean inner = false;
    for (String line : data) {
      inner |= line.indexOf(';') >= 0 && line.indexOf(';') < line.length() - 1;
      for (String cell : line.split(";", -1)) {
        String text = cell.strip();
        boolean several = Characters.containsAny(text, " \t") && !text.contains(" / ");
        if (several && Titles.isNumber(text.replace('\t', ' ')) && !NumberStyle.isGrouped(text)) {
          return true;
        }
      }
    }
    return !inner;
  }

  private static List<Line> splitAt(String separator, List<Line> lines) {
    List<Line> parts = new ArrayList<>();
    for (Line line : lines) {
      for (String part : line.text().split(separator, -1)) {
        if (!part.isBlank()) {
          parts.add(new Line(line.number(), part));
        }
      }
    }
    return parts;
  }

  /** In "0,5 1" every comma is between digits, and something else separates the numbers. */
  private static boolean areDecimalCommas(List<String> data, boolean spreadsheet) {
    for (String line : data) {
      for (int i = line.indexOf(','); i >= 0; i = line.indexOf(',', i + 1)) {
        if (i == 0
            || i == line.length() - 1
            || !NumberWords.isDigit(line.charAt(i - 1))
            || !NumberWords.isDigit(line.charAt(i + 1))) {
          return false;
        }
      }
    }
    return any(data, "\t") || any(data, "|") || (!spreadsheet && any(data, " "));
  }

  /** Tells single tabs between all cells from tabs that only align. */
  private static boolean isTabbed(List<String> data) {
    for (String line : data) {
      if (!line.contains("\t") || line.contains("\t\t")) {
        return false;
      }
      for (String cell : line.split("\t", -1)) {
        if (cell.strip().contains(" ") && Titles.isNumber(cell.strip())) {
          return false;
        }
      }
    }
    return true;
  }

  private static TableLayout cut(List<Line> lines, char delimiter) {
    List<TableRow> rows = new ArrayList<>();
    for (int next = 0; next < lines.size(); ) {
      Line line = lines.get(next++);
      List<String> cells;
      if (line.text().indexOf('"') >= 0) {
        int start = next - 1;
        next = QuotedRow.end(lines, start);
        cells = QuotedRow.cells(lines.subList(start, next), delimiter);
      } else {
        cells = delimiter == ' ' ? line.words() : split(line.text(), delimiter);
      }
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      if (width > 0) {
        rows.add(new TableRow(line.number(), List.copyOf(cells.subList(0, width))));
      }
    }
    return new TableLayout(delimiter, rows);
  }

  private static List<String> split(String text, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= text.length(); ) {
      int end = text.indexOf(delimiter, start);
      end = end < 0 ? text.length() : end;
      cells.add(text.substring(start, end).strip());
      start = end + 1;
    }
    return cells;
  }

  /** Recognises "0 0, 1 0, 0 1". */
  private boolean hasPointsForCells() {
    return rows.size() == 1
        && rows.get(0).cells().stream()
            .anyMatch(cell -> cell.contains(" ") && !cell.contains(" /") && !cell.contains("/ "));
  }

  String delimiterName() {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case '|' -> "bars";
      default -> "spaces";
    };
  }
}
