package dev.ehrhart.formats.internal.tables;

import dev.ehrhart.api.Points;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Picks the columns that are coordinates, leaving out labels, remarks and row numbers. */
public final class TableColumns {
  private static final String LABELS =
      " id # no no. nr nr. index idx name label vertex point remark remarks comment comments"
          + " note notes description ";
  private static final String TOTALS = " total totals sum summe mean average centroid ";

  /** More ignored columns would swamp the one line of a note. */
  private static final int NOTED_COLUMNS = 10;

  private final List<TableRow> rows;
  private final boolean delimited;
  private final BitSet filled = new BitSet();
  private final BitSet numeric = new BitSet();
  private final int width;
  private final TableRow header;

  private TableColumns(List<TableRow> titles, List<TableRow> rows, boolean delimited) {
    this.rows = rows;
    this.delimited = delimited;
    for (TableRow row : rows) {
      InputLimits.checkDimension(row.cells().size(), row.line());
      for (int j = 0; j < row.cells().size(); j++) {
        String cell = row.cell(j);
        if (!cell.isEmpty() && !numeric.get(j)) {
          filled.set(j);
          numeric.set(j, Titles.isNumber(cell) || Titles.isMeantAsNumber(cell));
        }
      }
    }
    width = filled.length();
    header = header(titles);
  }

  /** Rows of equal length that hold only the coordinates, and a name for each column, or none. */
  public record Coordinates(List<TableRow> rows, List<String> names) {
    /** Gives the names to the points that were read from the rows. */
    public Points name(Points points) {
      return names.isEmpty() ? points : points.withVariables(names);
    }
  }

  public static Coordinates coordinates(
      List<TableRow> titles, List<TableRow> rows, boolean delimited, Source source) {
    TableColumns table = new TableColumns(titles, rows, delimited);
    BitSet kept = table.choose(source);
    if (kept.isEmpty()) {
      throw Line.error(rows.get(0).line(), "there are no points: no column holds numbers");
    }
    int expected = kept.get(0, rows.get(0).cells().size()).cardinality();
    List<TableRow> coordinates = new ArrayList<>(rows.size());
    for (TableRow row : rows) {
      List<String> cells = new ArrayList<>();
      for (int j = 0; j < row.cells().size(); j++) {
        if (kept.get(j)) {
          cells.add(filledCell(row, j));
        } else if (Titles.marksOtherRow(row.cell(j))
            || (j == 0 && Titles.isIn(TOTALS, row.cell(j).toLowerCase(Locale.ROOT)))) {
          throw Line.error(row.line(), Line.quote(row.cell(j)) + " is no point; remove the row");
        }
      }
      if (cells.size() != expected) {
        NumberStyle.checkNumbers(List.of(rows.get(0), row), kept);
      }
      checkWidth(row.line(), cells.size(), rows.get(0).line(), expected);
      coordinates.add(cells.size() == row.cells().size() ? row : new TableRow(row.line(), cells));
    }
    if (expected < kept.cardinality()) {
      filledCell(rows.get(0), kept.length() - 1);
    }
    return new Coordinates(coordinates, table.names(kept));
  }

  /** Returns what the header calls some columns, if that tells them apart and can be printed. */
  private List<String> names(BitSet columns) {
    Set<String> names = new LinkedHashSet<>();
    for (int j = columns.nextSetBit(0); j >= 0; j = columns.nextSetBit(j + 1)) {
      String name = header.cell(j);
      // Without a delimiter, the words of a title such as "Triangle A" can pass for a header.
      boolean usable = delimited ? !name.isEmpty() : Titles.isSymbol(name);
      if (!usable || Characters.hasControl(name) || !names.add(name)) {
        return List.of();
      }
    }
    return List.copyOf(names);
  }

  private static String filledCell(TableRow row, int column) {
    if (row.cell(column).isEmpty()) {
      throw Line.error(row.line(), "column " + (column + 1) + " is empty, but needs a number");
    }
    return row.cell(column);
  }

  public static void checkWidth(int line, int width, int firstLine, int firstWidth) {
    if (width != firstWidth) {
      throw Line.error(
          line,
          "this point has "
              + NumberWords.plural(width, "coordinate")
              + ", but the first, on line "
              + firstLine
              + ", has "
              + firstWidth);
    }
  }

  /** Returns the row that names the columns; a row of units may follow it. */
  private TableRow header(List<TableRow> titles) {
    for (TableRow title : titles.subList(Math.max(0, titles.size() - 2), titles.size())) {
      List<String> names = title.cells();
      boolean symbols = !names.isEmpty();
      for (int j = 1; j < names.size(); j++) {
        symbols &= Titles.isSymbol(names.get(j));
      }

      boolean coordinates =
          symbols
              && (names.size() > 1
                  ? Titles.isSymbol(title.cell(0))
                  : title.cell(0).equalsIgnoreCase("x"));
      if (coordinates && !delimited && names.size() == width - 1 && countsRows("")) {
        // R and pandas print row numbers without a name above them.
        List<String> shifted = new ArrayList<>(List.of(""));
        shifted.addAll(names);
        return new TableRow(title.line(), shifted);
      }
      if (coordinates && numeric.cardinality() > names.size()) {
        TableRow wide =
            rows.stream()
                .filter(row -> row.cells().size() > names.size())
                .findFirst()
                .orElseThrow();
        throw Line.error(
            wide.line(),
            "this row has more than the "
                + NumberWords.plural(names.size(), "column")
                + " that line "
                + title.line()
                + " names; name every column, or choose --from decimal-comma if commas start decimals");
      }
      boolean last = title.line() == titles.get(titles.size() - 1).line();
      boolean fits = delimited ? names.size() >= width : names.size() == width && symbols;
      if (fits && title.countNumbers() == 0 && (last || (symbols && width > 1))) {
        return title;
      }
    }
    return new TableRow(0, List.of());
  }

  private BitSet choose(Source source) {
    BitSet kept = new BitSet();
    List<String> ignored = new ArrayList<>();
    int symbols = 0;
    for (int j = 0; j < Math.max(width, header.cells().size()); j++) {
      String name = header.cell(j);
      if (isCoordinate(j, name)) {
        kept.set(j);
        symbols += Titles.isSymbol(name) ? 1 : 0;
      } else if ((filled.get(j) || !name.isEmpty()) && ignored.size() < NOTED_COLUMNS) {
        ignored.add((j + 1) + (name.isEmpty() ? "" : " " + Line.quote(name)));
      }
    }
    if (!ignored.isEmpty()) {
      source.note("ignored as labels or remarks: column " + String.join(", column ", ignored));
    }
    if (header.cells().isEmpty()
        && kept.get(0)
        && width > 2
        && rows.size() >= width
        && countsRows("")) {
      source.note(
          "the first column counts the rows, but is taken as a coordinate; name it id to leave it out");
    }
    if (symbols > 0 && symbols < kept.cardinality()) {
      source.note("all " + kept.cardinality() + " columns of numbers are taken as coordinates");
    }
    return kept;
  }

  private boolean isCoordinate(int column, String name) {
    if (column == 0 && isListed()) {
      return false;
    }
    if (Titles.isIn(LABELS, name.toLowerCase(Locale.ROOT))) {
      return width == 1;
    }
    if (Titles.isSymbol(name)) {
      return true;
    }
    if (header.cells().isEmpty()) {
      if (!filled.get(column)) {
        return column > filled.nextSetBit(0);
      }
      return numeric.get(column) || !isLabels(column);
    }
    if (column == 0 && name.isEmpty() && countsRows("")) {
      return false;
    }
    return numeric.get(column);
  }

  /** Without a header, labels stand at either end of two or more coordinates, and all differ. */
  private boolean isLabels(int column) {
    if ((column > 0 && column < width - 1) || rows.size() < 2 || numeric.cardinality() < 2) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    for (TableRow row : rows) {
      if (row.cell(column).isEmpty() || !seen.add(row.cell(column))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Recognises the numbers of a list, such as "1." and "2)". NumPy ends every number in a point.
   */
  private boolean isListed() {
    return rows.size() > 1
        && width > 1
        && (countsRows(")")
            || countsRows(":")
            || (countsRows(".") && rows.stream().noneMatch(row -> row.cell(1).contains("."))));
  }

  /** Tells whether the first column counts the rows from 0 or from 1, with a mark after each. */
  private boolean countsRows(String mark) {
    int first = rows.get(0).cell(0).equals("0" + mark) ? 0 : 1;
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).cell(0).equals((first + i) + mark)) {
        return false;
      }
    }
    return true;
  }
}
