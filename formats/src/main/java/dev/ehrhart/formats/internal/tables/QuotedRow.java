package dev.ehrhart.formats.internal.tables;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.text.Line;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a row that has quotes. It is apart so that only such files load the CSV library. */
final class QuotedRow {
  private QuotedRow() {}

  /** Returns the index after the row's last line: a quoted cell may hold line ends. */
  static int end(List<Line> lines, int start) {
    long quotes = 0;
    for (int i = start; i < lines.size(); i++) {
      quotes += lines.get(i).text().chars().filter(c -> c == '"').count();
      if (quotes % 2 == 0) {
        return i + 1;
      }
    }
    throw lines.get(start).error("a quote is not closed");
  }

  static List<String> cells(List<Line> lines, char delimiter) {
    String text = String.join("\n", lines.stream().map(Line::text).toList());
    if (delimiter == ' ') {
      text = text.strip().replaceAll("[ \t]++", " ");
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter > ' ')
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<CSVRecord> records = parser.getRecords();
      if (records.size() != 1) {
        throw lines.get(0).error("a quote stands inside a cell");
      }
      List<String> cells = new ArrayList<>();
      for (String cell : records.get(0)) {
        cells.add(cell.strip());
      }
      return cells;
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          "line " + lines.get(0).number() + ": quotes must enclose a whole cell", e);
    }
  }
}
