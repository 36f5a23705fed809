package dev.ehrhart.formats;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import java.util.ArrayList;
import java.util.List;

/** Reads one point a line. */
final class TableReader {
  private TableReader() {}

  static Points read(Source source) {
    List<Point> points = new ArrayList<>();
    for (Line line :
        source.isInline() ? Line.split(source.text().replace(';', '\n')) : source.lines()) {
      points.add(Rows.parse(line.words(), line.number()));
    }
    return Points.of(points);
  }
}
