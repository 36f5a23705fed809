package dev.ehrhart.formats;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Reads matrices from lines. A row may be wrapped, but must end where a line ends: were line ends
 * ignored, a wrong size would shift the entries into other columns unnoticed.
 */
final class MatrixText {
  private final List<Line> lines;
  private final List<Line> rowStarts = new ArrayList<>();
  private int next;
  private int columns;

  MatrixText(List<Line> lines) {
    this.lines = lines;
  }

  /** Tells whether a line is two counts, perhaps followed by a remark. */
  static boolean isSize(List<String> words) {
    return words.size() >= 2
        && Numbers.isCount(words.get(0))
        && Numbers.isCount(words.get(1))
        && (words.size() == 2 || !Numbers.startsNumber(words.get(2)));
  }

  boolean hasMore() {
    return next < lines.size();
  }

  /** Returns the next line, or the last one at the end. */
  Line peek() {
    return lines.get(Math.min(next, lines.size() - 1));
  }

  Line take() {
    return lines.get(next++);
  }

  /** Returns the number of columns of the latest matrix. */
  int columns() {
    return columns;
  }

  /** Returns an error at a row of the latest matrix. */
  InvalidInputException errorAtRow(int row, String cause) {
    return rowStarts.get(row).error(cause);
  }

  /** Reads a line with the numbers of rows and columns, and then the rows. */
  List<Point> sized() {
    Line header = take();
    List<String> size = header.words();
    if (!isSize(size)) {
      throw header.error(
          "expected the numbers of rows and columns, but found " + Line.quote(header.text()));
    }
    int count = Numbers.count(size.get(0), "the number of rows", header.number());
    begin(size.get(1), header);
    List<Point> rows = new ArrayList<>();
    while (rows.size() < count) {
      if (!hasMore() || !Numbers.startsNumber(peek().text().strip())) {
        String found = hasMore() ? Line.quote(peek().text().strip()) + " follows" : "it ends";
        throw peek().error(wrongCount(header, rows.size(), found));
      }
      rows.add(row());
    }
    return rows;
  }

  static String wrongCount(Line header, int rows, String event) {
    return "the size "
        + Line.quote(header.text().strip())
        + " on line "
        + header.number()
        + " does not fit the matrix: "
        + event
        + " after "
        + Numbers.plural(rows, "row");
  }

  /** Starts a matrix with this many columns. */
  void begin(String width, Line header) {
    columns = Numbers.count(width, "the number of columns", header.number());
    if (columns == 0) {
      throw header.error("a matrix needs at least one column");
    }
    rowStarts.clear();
  }

  Point row() {
    Line first = take();
    rowStarts.add(first);
    List<String> words = first.words();
    int onFirstLine = words.size();
    while (words.size() < columns && hasMore() && Numbers.startsNumber(peek().text().strip())) {
      words.addAll(take().words());
    }
    if (words.size() != columns) {
      throw first.error(
          "this row has "
              + Numbers.plural(onFirstLine, "column")
              + ", but the size says "
              + columns);
    }
    return Rows.parse(words, first.number());
  }

  /** Reads a line such as {@code linearity 2 1 3}, and returns the indices counted from 0. */
  BitSet indices(int limit) {
    Line line = take();
    List<String> words = line.words();
    String keyword = words.get(0);
    if (words.size() == 1 && hasMore()) {
      words.addAll(take().words());
    }
    if (words.size() == 1) {
      throw line.error(keyword + " needs a count, and then that many indices");
    }
    int count = Numbers.count(words.get(1), "a count", line.number());
    while (words.size() - 2 < count && hasMore() && Numbers.startsNumber(peek().text().strip())) {
      words.addAll(take().words());
    }
    if (words.size() - 2 != count) {
      throw line.error(keyword + " announces " + count + " but lists " + (words.size() - 2));
    }
    BitSet indices = new BitSet();
    for (String word : words.subList(2, words.size())) {
      int index = Numbers.count(word, "an index", line.number());
      if (index < 1 || index > limit) {
        throw line.error(keyword + " lists " + Line.quote(word) + ", outside 1 to " + limit);
      }
      indices.set(index - 1);
    }
    return indices;
  }
}
