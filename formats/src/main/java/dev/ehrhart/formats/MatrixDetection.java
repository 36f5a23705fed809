package dev.ehrhart.formats;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the formats that begin with the size of a matrix: LattE's two, PolyLib's and PALP's.
 * Without a keyword or a telling name they look alike, so each reading is tried, and it counts as
 * plausible if it gives a polytope that is bounded and not empty.
 */
final class MatrixDetection {
  private MatrixDetection() {}

  /** Returns null if the input does not begin with the size of a matrix. */
  static @Nullable InputFormat detect(Source source) {
    List<Line> lines = source.lines();
    if (lines.size() < 2 && !source.extension().equals("latte")) {
      return null;
    }
    List<String> size = lines.get(0).words();
    if (!MatrixText.isSize(size)) {
      return null;
    }
    InputFormat named = byName(source);
    if (named != null && named != InputFormat.LATTE) {
      return named;
    }
    for (Line line : lines) {
      String text = line.text().strip();
      if (text.startsWith("linearity") || text.startsWith("nonnegative")) {
        return InputFormat.LATTE;
      }
    }
    if (named != null) {
      noteIfVertices(source);
      return named;
    }
    int rows = Numbers.count(size.get(0), "a size", 1);
    int columns = Numbers.count(size.get(1), "a size", 1);
    int blocks = PalpReader.countBlocks(lines);
    if (blocks > 0 && (size.size() > 2 || (blocks > 1 && columns != 2))) {
      return InputFormat.PALP;
    }
    if (size.size() > 2 || rows == 0 || columns == 0) {
      return null;
    }
    if (columns == 2) {
      refuseIfAlsoPoints(source, rows, blocks);
      return null;
    }
    int width = lines.get(1).words().size();
    return width == columns || (width > 2 && width < columns) ? byContent(source) : null;
  }

  private static @Nullable InputFormat byName(Source source) {
    if (source.name().contains("vrep")) {
      return InputFormat.LATTE_VREP;
    }
    return switch (source.name().contains("hrep") ? "hrep" : source.extension()) {
      case "latte", "hrep", "equ" -> InputFormat.LATTE;
      case "palp" -> InputFormat.PALP;
      case "polylib" -> InputFormat.POLYLIB;
      default -> null;
    };
  }

  private static void noteIfVertices(Source source) {
    if (!source.name().contains("hrep") && startWithOne(new MatrixText(source.lines()).sized())) {
      source.note(
          "read as LattE inequalities; if the rows are vertices after a 1, use --from latte-vrep");
    }
  }

  /** Points in the plane are the ordinary reading, unless the first is exactly the rest's size. */
  private static void refuseIfAlsoPoints(Source source, int rows, int blocks) {
    List<InputFormat> formats = new ArrayList<>(List.of(InputFormat.POINTS));
    if (rows >= 2 && rows == source.lines().size() - 1 && isIntegerPairs(source.lines())) {
      List<Point> matrix = new MatrixText(source.lines()).sized();
      if (Cones.isPolytope(LatteReader.inequalities(matrix))) {
        formats.add(InputFormat.LATTE);
      }
      if (startWithOne(matrix)) {
        formats.add(InputFormat.LATTE_VREP);
      }
    }
    if (rows > 2 && blocks > 0) {
      formats.add(InputFormat.PALP);
    }
    if (formats.size() > 1) {
      throw ambiguous(source, "this line may be a point or the size of a matrix", formats);
    }
  }

  private static InputFormat byContent(Source source) {
    MatrixText text = new MatrixText(source.lines());
    List<Point> matrix = text.sized();
    boolean flagged = PolyLibReader.hasFlags(matrix);
    if (text.hasMore()) {
      return flagged ? InputFormat.POLYLIB : InputFormat.LATTE;
    }
    Constraints inequalities = LatteReader.inequalities(matrix);
    boolean latte = Cones.isPolytope(inequalities);
    boolean polyLib = flagged && Cones.isPolytope(PolyLibReader.constraints(matrix));
    // Of these formats, only PolyLib's has comments.
    if (polyLib && !latte && source.text().indexOf('#') >= 0) {
      return InputFormat.POLYLIB;
    }
    List<InputFormat> formats = new ArrayList<>(List.of(InputFormat.LATTE));
    // LattE's own inequality files have no extension, and LattE too needs a flag for vertices.
    boolean latteName = !source.name().isEmpty() && source.extension().isEmpty();
    if (latte ? startWithOne(matrix) && !latteName : startPositive(matrix)) {
      formats.add(InputFormat.LATTE_VREP);
    }
    if (polyLib) {
      formats.add(InputFormat.POLYLIB);
    }
    if (!latte && PalpReader.countBlocks(source.lines()) > 0) {
      formats.add(InputFormat.PALP);
    }
    if (formats.size() > 1) {
      String shape = Cones.isBounded(inequalities) ? "an empty" : "an unbounded";
      throw ambiguous(
          source,
          "this matrix has several readings"
              + (latte ? "" : " (as LattE inequalities it gives " + shape + " set)"),
          formats);
    }
    source.note(
        "read as LattE inequalities, as nothing names the format; --from latte confirms this,"
            + " and --from latte-vrep, polylib or palp changes it");
    return InputFormat.LATTE;
  }

  private static boolean isIntegerPairs(List<Line> lines) {
    for (Line line : lines) {
      List<String> words = line.words();
      if (words.size() != 2
          || !Numbers.isInteger(words.get(0))
          || !Numbers.isInteger(words.get(1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean startWithOne(List<Point> matrix) {
    return !matrix.isEmpty() && matrix.stream().allMatch(row -> row.get(0).equals(Rational.ONE));
  }

  private static boolean startPositive(List<Point> matrix) {
    return matrix.stream().allMatch(row -> row.get(0).signum() > 0);
  }

  private static InvalidInputException ambiguous(
      Source source, String doubt, List<InputFormat> formats) {
    StringJoiner choices = new StringJoiner(" or ");
    for (InputFormat format : formats) {
      String meaning =
          switch (format) {
            case LATTE -> "inequalities b -A";
            case LATTE_VREP -> "points, each after its denominator";
            case POLYLIB -> "a flag, coefficients and a constant";
            case PALP -> "a size, then plain points";
            default -> "every line is a point";
          };
      choices.add("--from " + format.id() + " (" + meaning + ")");
    }
    return source.lines().get(0).error("ambiguous: " + doubt + "; choose " + choices);
  }
}
