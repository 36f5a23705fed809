package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads matrices from a stream of words. LattE, cdd, lrs and PALP take the next so many numbers for
 * a row, wherever the lines end. PolyLib takes one line for a row, and ignores the rest of it.
 */
public final class MatrixText {
  private final List<Line> lines;
  private final List<Line> rowStarts = new ArrayList<>();
  private int lineIndex = -1;
  private List<String> words = List.of();
  private int wordIndex;
  private Line header;
  private String size = "";
  private int rowCount;
  private int columns;
  private @Nullable Line firstMisfit;

  public MatrixText(List<Line> lines) {
    this.lines = lines;
    header = lines.get(0);
    skipLine();
  }

  /** Tells whether a line is two counts, perhaps followed by a remark. */
  public static boolean isSize(List<String> words) {
    return leadingNumbers(words) == 2
        && NumberWords.isCount(words.get(0))
        && NumberWords.isCount(words.get(1));
  }

  /** Returns how many of the words come before the first that is no number. */
  public static int leadingNumbers(List<String> words) {
    int count = 0;
    while (count < words.size() && NumberWords.startsNumber(words.get(count))) {
      count++;
    }
    return count;
  }

  public boolean hasMore() {
    return wordIndex < words.size();
  }

  /** Returns the next word, or nothing at the end. */
  String peek() {
    return hasMore() ? words.get(wordIndex) : "";
  }

  public String take() {
    String word = peek();
    if (++wordIndex >= words.size()) {
      skipLine();
    }
    return word;
  }

  /** Returns the line of the next word, or the last line at the end. */
  public Line line() {
    return lines.get(Math.min(lineIndex, lines.size() - 1));
  }

  /** Returns the next word and those after it on its line. */
  public List<String> restOfLine() {
    return words.subList(wordIndex, words.size());
  }

  public void skipLine() {
    wordIndex = 0;
    do {
      words = ++lineIndex < lines.size() ? lines.get(lineIndex).words() : List.of();
    } while (words.isEmpty() && lineIndex < lines.size());
  }

  /** Skips the rest of a line that has been begun, unless it goes on with a number. */
  public void skipRemark() {
    if (wordIndex > 0 && !NumberWords.startsNumber(peek())) {
      skipLine();
    }
  }

  public boolean atLineStart() {
    return wordIndex == 0;
  }

  /** Reads the numbers of rows and columns. For the first, lrs prints stars if it is unknown. */
  public void size(boolean allowStars) {
    header = line();
    String rows = take();
    String width = take();
    boolean open = allowStars && rows.startsWith("*");
    if (!(open || NumberWords.isCount(rows)) || !NumberWords.isCount(width)) {
      throw header.error(
          "expected the numbers of rows and columns, but found " + Line.quote(header.text()));
    }
    size = rows + " " + width;
    rowCount = open ? -1 : NumberWords.count(rows, "the number of rows", header.number());
    columns = NumberWords.count(width, "the number of columns", header.number());
    if (columns == 0) {
      throw header.error("a matrix needs at least one column");
    }
    rowStarts.clear();
    firstMisfit = null;
  }

  /** Makes the rows one entry longer than the size says. */
  public void addColumn() {
    InputLimits.checkDimension(columns++, header.number());
  }

  /** Returns the line with the size of the latest matrix. */
  public Line header() {
    return header;
  }

  /** Returns the number of columns of the latest matrix. */
  public int columns() {
    return columns;
  }

  /** Reads a size, perhaps with a remark, and the rows, wherever the lines end. */
  public List<Point> matrix() {
    size(false);
    if (rowCount > 0) {
      skipRemark();
    }
    return rows();
  }

  /** Reads as many rows as the size says, wherever the lines end. */
  public List<Point> rows() {
    List<Point> rows = new ArrayList<>();
    while (rowCount < 0 ? hasMore() : rows.size() < rowCount) {
      Line start = line();
      List<Rational> entries = new ArrayList<>();
      while (entries.size() < columns) {
        if (!NumberWords.startsNumber(peek())) {
          firstMisfit = firstMisfit != null || entries.isEmpty() ? firstMisfit : start;
          throw wrongSize();
        }
        int line = line().number();
        entries.add(NumberWords.parse(take(), line));
      }
      // A matrix on the line of its size has no layout that could contradict the size.
      boolean endsEarly = !atLineStart() && NumberWords.startsNumber(peek());
      if (firstMisfit == null && endsEarly && start.number() != header.number()) {
        firstMisfit = start;
      }
      rowStarts.add(start);
      rows.add(Point.of(entries));
    }
    return rows;
  }

  /** Tells whether the first of the later lines that starts with a number is a size. */
  boolean hasSizeBelow() {
    for (Line line : lines.subList(lineIndex, lines.size())) {
      if (NumberWords.startsNumber(line.text().strip())) {
        return isSize(line.words());
      }
    }
    return false;
  }

  /** Reads a line for each row, which may end in a remark. */
  List<Point> rowsByLines() {
    List<Point> rows = new ArrayList<>();
    while (rows.size() < rowCount) {
      if (!atLineStart() || !NumberWords.startsNumber(peek())) {
        throw wrongSize();
      }
      if (leadingNumbers(words) != columns) {
        throw line().error(wrongWidth(line()));
      }
      rowStarts.add(line());
      rows.add(Rows.parse(words.subList(0, columns), line().number()));
      skipLine();
    }
    return rows;
  }

  /** Warns if a row ends in the middle of a line, as it does when the size is mistyped. */
  public void noteMisfit(Source source) {
    if (firstMisfit != null) {
      source.note(
          "line "
              + firstMisfit.number()
              + ": the rows do not follow the lines; as the size says, each has "
              + NumberWords.plural(columns, "number"));
    }
  }

  /** Returns the error for a matrix that has more or fewer entries than its size says. */
  public InvalidInputException wrongSize() {
    if (firstMisfit != null && leadingNumbers(firstMisfit.words()) != columns) {
      return firstMisfit.error(wrongWidth(firstMisfit));
    }
    return line()
        .error(
            "the size "
                + Line.quote(size)
                + " on line "
                + header.number()
                + " does not fit the matrix: "
                + (hasMore() ? Line.quote(String.join(" ", restOfLine())) + " follows" : "it ends")
                + " after "
                + NumberWords.plural(rowStarts.size(), "row"));
  }

  private String wrongWidth(Line line) {
    return "this row has "
        + NumberWords.plural(leadingNumbers(line.words()), "column")
        + ", but the size says "
        + columns;
  }

  /** Returns an error at a row of the latest matrix. */
  InvalidInputException errorAtRow(int row, String cause) {
    return rowStarts.get(row).error(cause);
  }

  /** Reads words such as {@code linearity 2 1 3}, and returns the indices counted from 0. */
  BitSet indices(int limit) {
    Line line = line();
    String keyword = take();
    if (!NumberWords.isCount(peek())) {
      throw line.error(keyword + " needs a count, and then that many indices");
    }
    int count = NumberWords.count(take(), "a count", line.number());
    BitSet indices = new BitSet();
    int listed = 0;
    for (; NumberWords.startsNumber(peek()) && (listed < count || !atLineStart()); listed++) {
      String word = take();
      int index = NumberWords.count(word, "an index", line.number());
      if (index < 1 || index > limit) {
        throw line.error(keyword + " lists " + Line.quote(word) + ", outside 1 to " + limit);
      }
      indices.set(index - 1);
    }
    if (listed != count) {
      throw line.error(keyword + " announces " + count + " but lists " + listed);
    }
    return indices;
  }
}
