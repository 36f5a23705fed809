package dev.ehrhart.formats.internal.tables;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Parsed;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one point a row, below any titles and headers. */
public final class TableReader {

  /** A shorter word, such as P1 or l0, may be the label of a point or a mistyped number. */
  private static final int TITLE_WORD_LENGTH = 4;

  /** Only the first titles get a note, so that a long preamble does not flood the terminal. */
  private static final int NOTED_TITLES = 10;

  private TableReader() {}

  /** Takes the format that was asked for, if any. */
  public static Parsed read(Source source, @Nullable InputFormat format) {
    TableLayout layout = TableLayout.of(source, format);
    boolean delimited = layout.delimiter() != ' ';
    List<TableRow> rows = layout.rows();
    int start = firstPoint(rows, delimited);
    source.fact("separated by " + layout.delimiterName());
    List<TableRow> titles = rows.subList(0, start);
    describe(titles, source);
    TableColumns.Coordinates data =
        TableColumns.coordinates(titles, rows.subList(start, rows.size()), delimited, source);
    NumberStyle style = NumberStyle.of(data.rows(), layout.delimiter(), format, source);
    if (!delimited && style.decimalMark() == ',' && format == null) {
      source.note("the commas are taken as decimal commas");
    }
    Points points = data.name(style.points(data.rows()));
    for (TableRow title : titles) {
      Titles.checkNotHomogeneous(String.join(" ", title.cells()).strip(), points, title.line());
      Titles.checkNotHomogeneous(title.cell(0), points, title.line());
    }
    if (format == null && titles.isEmpty() && mayBeHomogeneous(points)) {
      source.note(
          "every row starts with 1, which is taken as a coordinate; remove it if it is the mark of polymake or cdd for a point");
    }
    InputFormat detected = delimited && !source.isInline() ? InputFormat.CSV : InputFormat.POINTS;
    return source.parsed(format == null ? detected : format, points);
  }

  private static boolean mayBeHomogeneous(Points points) {
    for (Point point : points.points()) {
      if (!point.get(0).equals(Rational.ONE)) {
        return false;
      }
    }
    return points.ambientDimension() > 2 && points.points().size() >= points.ambientDimension();
  }

  private static void describe(List<TableRow> titles, Source source) {
    List<String> skipped = new ArrayList<>();
    for (TableRow title : titles) {
      Titles.check(title.line(), title.cells());
      skipped.add(String.join(" ", title.cells()).strip());
      if (title.countNumbers() > 0 && skipped.size() <= NOTED_TITLES) {
        source.note("line " + title.line() + " is taken as a title, not as a point");
      }
    }
    if (!titles.isEmpty()) {
      source.fact(
          "title or header up to line "
              + titles.get(titles.size() - 1).line()
              + ": "
              + Line.quote(skipped.get(skipped.size() - 1)));
    }
  }

  /** Skips what is surely no point. A row that may be a mistyped point stays, and is refused. */
  private static int firstPoint(List<TableRow> rows, boolean delimited) {
    if (rows.isEmpty()) {
      throw new InvalidInputException("there are no points");
    }
    TableRow last = rows.get(rows.size() - 1);
    int coordinates = last.countNumbers();
    boolean labelled = startsWithWord(last);
    int start = 0;
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      int numbers = row.countNumbers();
      if (numbers == 0 ? isFailedPoint(row) : !startsWithWord(row)) {
        break;
      }
      // A row such as "Exported,2024" counts as a title only above a header.
      boolean sentence =
          !delimited && !labelled && numbers > 0 && Character.isUpperCase(row.cell(0).charAt(0));
      boolean title = start == i && (numbers == 0 || (sentence && numbers < coordinates));
      boolean header = numbers == 0 && row.cells().size() > 1 && !labelled;
      if (title || header) {
        start = i + 1;
      }
    }
    if (start == rows.size()) {
      throw Line.error(last.line(), "there are no points: no line has a number");
    }
    return start;
  }

  private static boolean isFailedPoint(TableRow row) {
    int failed = 0;
    int filled = 0;
    for (String cell : row.cells()) {
      filled += cell.isEmpty() ? 0 : 1;
      failed += Titles.isMeantAsNumber(cell) ? 1 : 0;
    }
    return failed == filled && !row.cell(0).contains(" ");
  }

  private static boolean startsWithWord(TableRow row) {
    String first = row.cell(0);
    return first.length() >= TITLE_WORD_LENGTH
        && Character.isLetter(first.charAt(0))
        && !Titles.isMeantAsNumber(first);
  }
}
