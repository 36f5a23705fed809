package dev.ehrhart.formats;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import java.util.ArrayList;
import java.util.List;

/** Reads PALP's matrices of points. The smaller of the two sizes is the dimension. */
final class PalpReader {
  private PalpReader() {}

  static List<Reading> read(Source source) {
    MatrixText text = new MatrixText(source.lines());
    List<Reading> readings = new ArrayList<>();
    while (text.hasMore()) {
      Line header = text.peek();
      List<String> words = header.words();
      if (readings.isEmpty() && words.size() > 2 && Numbers.isCount(words.get(2))) {
        throw header.error("a weight system is not supported; list its vertices with poly.x -v");
      }
      List<Point> rows = text.sized();
      if (rows.isEmpty() || rows.size() == text.columns()) {
        throw header.error(
            "PALP needs more points than coordinates, to tell whether they are rows or columns");
      }
      Limits.checkDimension(Math.min(rows.size(), text.columns()), header.number());
      boolean inColumns = rows.size() < text.columns();
      Points points = Points.of(inColumns ? Rows.transpose(rows, text.columns()) : rows);
      source.forgetFacts();
      source.fact((inColumns ? "columns" : "rows") + " of the matrix at line " + header.number());
      readings.add(source.reading(InputFormat.PALP, points));
    }
    return List.copyOf(readings);
  }

  /** Returns how many PALP matrices the lines are, or 0 if they are anything else. */
  static int countBlocks(List<Line> lines) {
    int blocks = 0;
    for (int at = 0; at < lines.size(); blocks++) {
      List<String> size = lines.get(at++).words();
      if (!MatrixText.isSize(size)) {
        return 0;
      }
      int rows = Numbers.count(size.get(0), "a size", at);
      int columns = Numbers.count(size.get(1), "a size", at);
      if (rows == 0 || rows == columns || rows > lines.size() - at) {
        return 0;
      }
      for (Line line : lines.subList(at, at + rows)) {
        List<String> words = line.words();
        if (words.size() != columns || !words.stream().allMatch(Numbers::isInteger)) {
          return 0;
        }
      }
      at += rows;
    }
    return blocks;
  }
}
