package dev.ehrhart.formats.internal.tables;

import java.util.List;

/** The cells of one row of a table, without surrounding spaces and trailing empty cells. */
public record TableRow(int line, List<String> cells) {
  /** Returns a cell, which is empty beyond the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  int countNumbers() {
    int count = 0;
    for (String cell : cells) {
      count += Titles.isNumber(cell) ? 1 : 0;
    }
    return count;
  }
}
