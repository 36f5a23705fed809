package dev.ehrhart.formats.internal.detection;

import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.isl.IslFrame;
import dev.ehrhart.formats.internal.matrices.CddFile;
import dev.ehrhart.formats.internal.normaliz.NormalizType;
import dev.ehrhart.formats.internal.tables.TableLayout;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.List;
import java.util.Locale;

/** Chooses the format of an input: by its keywords, else by its ending, else by its shape. */
public final class Detection {
  private Detection() {}

  public static InputFormat detect(Source source) {
    Cursor start = new Cursor(source.text(), 1);
    char first = start.peek();
    if (start.accept("amb_space")) {
      return InputFormat.NORMALIZ;
    }
    if ((first == '{' || first == '[') && isJson(source, start)) {
      return InputFormat.JSON;
    }
    List<Line> lines = source.lines();
    if (CddFile.isMarked(lines)) {
      return InputFormat.CDD;
    }
    InputFormat named = MatrixDetection.byEnding(source);
    if (named != null) {
      return named;
    }
    boolean startsWithCount = NumberWords.isCount(lines.get(0).text().replace(" ", "").strip());
    for (Line line : lines) {
      String text = line.text().strip();
      if (!Character.isLetter(text.charAt(0))) {
        continue;
      }
      String keyword = line.words().get(0).toLowerCase(Locale.ROOT);
      if (keyword.equals("amb_space") || (startsWithCount && NormalizType.named(text) != null)) {
        return InputFormat.NORMALIZ;
      }
    }
    InputFormat matrix = MatrixDetection.byContent(source);
    if (matrix != null) {
      return matrix;
    }
    if (hasConstraints(source)) {
      return InputFormat.CONSTRAINTS;
    }
    // Under a title such as "cube H-representation", bare rows are no plain points.
    return CddFile.namesRepresentation(lines) && !isList(source)
        ? InputFormat.CDD
        : InputFormat.POINTS;
  }

  /** Tells whether isl's syntax is to be tried before any other. */
  public static boolean mayBeIsl(Source source) {
    return source.extension().equals("isl")
        || ((source.text().indexOf('{') >= 0 || source.text().contains(":="))
            && IslFrame.opensSet(source.text()));
  }

  private static boolean isJson(Source source, Cursor start) {
    boolean quoted = source.text().indexOf('"') >= 0;
    if (source.extension().startsWith("json")) {
      // A list with bare fractions is no JSON, whatever its name.
      return quoted || source.text().indexOf('/') < 0;
    }
    return quoted
        && (start.accept("{") || (start.accept("[") && start.accept("{")))
        && start.peek() == '"';
  }

  /** Looks at the last line first, because a table's title may hold any character. */
  private static boolean hasConstraints(Source source) {
    List<Line> lines = source.lines();
    String last = lines.get(lines.size() - 1).text();
    if (Characters.containsAny(last, "<>")) {
      return true;
    }
    if (TableLayout.looksLikeData(last) && !last.contains("=")) {
      return false;
    }
    for (Line line : lines) {
      if (Characters.containsAny(line.text(), "<>")) {
        return true;
      }
    }
    return (last.contains("=") && !isList(source)) || hasCompoundEquation(lines);
  }

  /** Tells "(x = 0) or (x = 1)" and "1 = abs(x)" from named points, which also end in a bracket. */
  private static boolean hasCompoundEquation(List<Line> lines) {

    boolean compound = false;
    for (Line line : lines) {
      String text = line.text().replace(" ", "");
      if (text.contains("=[")
          || text.contains("={")
          || (text.contains("=(") && text.contains(","))) {
        return false;
      }
      boolean joined = text.contains("||") || text.contains("∨") || text.contains(")or(");
      compound |=
          text.contains("=")
              && ((text.startsWith("(") && !text.contains(","))
                  || text.contains("!=")
                  || text.contains("abs(")
                  || line.text().contains(" or ")
                  || line.text().contains(" or("));
      compound |= joined && !text.contains(",");
    }
    return compound;
  }

  /** Tells bracketed points from a table. */
  public static boolean isList(Source source) {
    List<Line> lines = source.lines();
    String first = lines.get(0).text().strip();
    String last = lines.get(lines.size() - 1).text().strip();
    int end = last.length() - 1;
    while (end > 0 && ",;. ".indexOf(last.charAt(end)) >= 0) {
      end--;
    }
    if (")]}".indexOf(last.charAt(end)) < 0) {
      return "([{".indexOf(first.charAt(0)) >= 0 && !TableLayout.looksLikeData(last);
    }
    // A row such as "0 sqrt(2)" is a table's, unless an earlier line left a bracket open.
    return !source.extension().equals("csv")
        && (!NumberWords.startsNumber(last)
            || last.indexOf('(') < 0
            || Characters.containsAny(first, "([{"));
  }
}
