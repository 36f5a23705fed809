package dev.ehrhart.formats.internal.detection;

import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.matrices.IslHeader;
import dev.ehrhart.formats.internal.matrices.LatteReader;
import dev.ehrhart.formats.internal.matrices.MatrixText;
import dev.ehrhart.formats.internal.matrices.PolyLibReader;
import dev.ehrhart.formats.internal.palp.PalpReader;
import dev.ehrhart.formats.internal.palp.WeightSystem;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart plain points and the formats that begin with the size of a matrix: LattE's two,
 * PolyLib's and PALP's. Without an ending or a keyword they look alike, so each reading is tried.
 * Inequalities are plausible if they give a set that is bounded and not empty. Two plausible
 * readings are refused.
 */
public final class MatrixDetection {
  // So many leading ones in two matrices are no accident of the points.
  private static final int MANY_FLAGS = 10;

  private MatrixDetection() {}

  /** Returns the format that the file's ending names, if any. */
  static @Nullable InputFormat byEnding(Source source) {
    return switch (source.extension()) {
      case "vrep" -> InputFormat.LATTE_VREP;
      case "hrep", "equ" -> InputFormat.LATTE;
      case "latte" -> eitherLatte(source);
      case "ine", "ext", "cdd" -> InputFormat.CDD;
      case "palp" -> InputFormat.PALP;
      case "polylib" -> InputFormat.POLYLIB;
      case "mat",
          "rhs",
          "sign",
          "lat",
          "lb",
          "ub",
          "zinhom",
          "zhom",
          "zfree",
          "hil",
          "gra",
          "mar",
          "gro",
          "ray",
          "cir" ->
          refuse4ti2(source);
      default -> null;
    };
  }

  /** 4ti2 spreads one problem over several files, each of which is a size and a matrix. */
  private static @Nullable InputFormat refuse4ti2(Source source) {
    if (soleMatrix(source.lines()) == null) {
      return null;
    }
    throw source
        .lines()
        .get(0)
        .error(
            "a matrix in a ."
                + source.extension()
                + " file is one part of a problem of 4ti2, and no polytope; write the system as"
                + " constraints such as 3x + 8y = 72; x, y >= 0, or name another format with --from");
  }

  /** Both of LattE's formats use this ending. Like LattE, take inequalities unless told. */
  private static InputFormat eitherLatte(Source source) {
    if (source.name().endsWith(".vrep.latte")) {
      return InputFormat.LATTE_VREP;
    }
    List<Point> matrix = source.name().endsWith(".hrep.latte") ? null : soleMatrix(source.lines());
    if (matrix != null && hintsAtVertices(source, matrix)) {
      return verticesUnlessInDoubt(source, matrix);
    }
    if (matrix != null && startWithOne(matrix)) {
      source.note(
          "read as LattE inequalities; if the rows are vertices after a 1, use --from latte-vrep");
    }
    return InputFormat.LATTE;
  }

  /** Returns null if the input is no matrix. */
  static @Nullable InputFormat byContent(Source source) {
    List<Line> lines = source.lines();
    if (List.of("csv", "tsv", "points").contains(source.extension())) {
      return null;
    }
    if (PalpReader.isMarked(lines)) {
      return InputFormat.PALP;
    }
    if (PolyLibReader.isAnnounced(lines)) {
      return InputFormat.POLYLIB;
    }
    List<String> first = lines.get(0).words();
    if (!NumberWords.isCount(first.get(0)) || (source.isInline() && source.text().contains(";"))) {
      return null;
    }
    if (hasLatteKeyword(lines)) {
      return InputFormat.LATTE;
    }
    if (IslHeader.fits(lines) && !isTable(lines)) {
      return InputFormat.POLYLIB;
    }
    boolean remark = MatrixText.isSize(first) && first.size() > 2;
    if (isTable(lines) && !(remark && PalpReader.countBlocks(lines) > 0)) {
      List<InputFormat> formats = rivalsOfPoints(lines);
      if (formats.isEmpty()) {
        return null;
      }
      formats.add(0, InputFormat.POINTS);
      throw ambiguous(source, "this line may be a point, or begin another program's file", formats);
    }
    if (areWeightSystems(lines)) {
      return InputFormat.PALP;
    }
    List<Point> matrix = soleMatrix(lines);
    if (matrix != null) {
      return ofSoleMatrix(source, matrix, remark);
    }
    return MatrixText.isSize(first) ? ofLongerFile(source) : null;
  }

  /** Returns the other plausible readings of lines that have equally many numbers. */
  public static List<InputFormat> rivalsOfPoints(List<Line> lines) {
    List<InputFormat> formats = new ArrayList<>();
    List<String> first = lines.get(0).words();
    boolean pairs = first.size() == 2 && first.get(1).equals("2");
    List<Point> matrix = soleMatrix(lines);
    // A few short points often fit a matrix of two columns by chance, if line ends are ignored.
    if (matrix != null
        && matrix.size() > 1
        && (pairs || lines.size() == 1 || matrix.get(0).dimension() > 2)) {
      if (isPolytope(LatteReader.inequalities(matrix))) {
        formats.add(InputFormat.LATTE);
      }
      if (startWithOne(matrix)) {
        formats.add(InputFormat.LATTE_VREP);
      }
    }
    // Of PALP's matrices, "1 2" with one more line is too like two points to be a rival.
    if (areWeightSystems(lines)
        || (pairs && !first.get(0).equals("1") && PalpReader.countBlocks(lines) > 0)) {
      formats.add(InputFormat.PALP);
    }
    if (IslHeader.fits(lines)) {
      formats.add(InputFormat.POLYLIB);
    }
    // Twice "0 2" is also PolyLib's space of dimension 0, with a context.
    if (pairs
        && lines.size() == 2
        && first.get(0).equals("0")
        && first.equals(lines.get(1).words())) {
      formats.add(InputFormat.POLYLIB);
    }
    return formats;
  }

  private static InputFormat ofSoleMatrix(Source source, List<Point> matrix, boolean remark) {
    if (hintsAtVertices(source, matrix)) {
      return verticesUnlessInDoubt(source, matrix);
    }
    Constraints inequalities = LatteReader.inequalities(matrix);
    boolean latte = isPolytope(inequalities);
    boolean flagged = startsWithPolyLibMatrix(new MatrixText(source.lines()));
    int columns = matrix.get(0).dimension();
    boolean polyLib = flagged && isPolytope(PolyLibReader.constraints(matrix, columns - 2));
    boolean palp = PalpReader.countBlocks(source.lines()) > 0;
    // Only PolyLib has comments, and LattE has no remark after the size either.
    boolean comments = source.text().indexOf('#') >= 0;
    if (!latte && polyLib && comments) {
      return InputFormat.POLYLIB;
    }
    if (!latte && !polyLib && palp && remark) {
      return InputFormat.PALP;
    }
    List<InputFormat> formats = new ArrayList<>(List.of(InputFormat.LATTE));
    // LattE's own inequality files have no extension, and LattE too needs a flag for vertices.
    boolean latteName = !source.name().isEmpty() && source.extension().isEmpty();
    if (latte ? startWithOne(matrix) && !latteName : startPositive(matrix)) {
      formats.add(InputFormat.LATTE_VREP);
    }
    if (polyLib || (flagged && (!latte || comments || remark))) {
      formats.add(InputFormat.POLYLIB);
    }
    if (palp && (!latte || remark)) {
      formats.add(InputFormat.PALP);
    }
    if (formats.size() > 1) {
      String shape = LinearSystem.of(inequalities).isEmpty() ? "an empty" : "an unbounded";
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

  /** Decides where more or less follows a size than its matrix. */
  private static @Nullable InputFormat ofLongerFile(Source source) {
    List<Line> lines = source.lines();
    boolean palp = PalpReader.countBlocks(lines) > 0;
    MatrixText text = new MatrixText(lines);
    if (startsWithPolyLibMatrix(text)) {
      int columns = text.columns();
      if (!palp) {
        return InputFormat.POLYLIB;
      }
      // The second matrix may be PolyLib's context.
      if (isPolyLibMatrix(text) && text.columns() <= columns && !text.hasMore()) {
        if (text.columns() == 2 || (text.columns() < columns && !mayBeTwoPolytopes(source))) {
          return InputFormat.POLYLIB;
        }
        throw ambiguous(
            source,
            "the matrices may be several polytopes, or one with parameters",
            List.of(InputFormat.POLYLIB, InputFormat.PALP));
      }
    }
    if (palp) {
      return InputFormat.PALP;
    }
    // No reader takes this. Where rows follow the size, LattE's says best what is wrong.
    return MatrixText.leadingNumbers(lines.get(1).words()) > 2 ? InputFormat.LATTE : null;
  }

  /**
   * Tells whether a matrix and its context are plausible for PALP too, which has no comments, and
   * whose points span their space. A single row would be points on a line. Nor is it plausible that
   * many rows all start with 1, as inequalities do.
   */
  private static boolean mayBeTwoPolytopes(Source source) {
    MatrixText text = new MatrixText(source.lines());
    List<Point> set = PolyLibReader.matrix(text);
    List<Point> context = PolyLibReader.matrix(text);
    return source.text().indexOf('#') < 0
        && spansSpace(set)
        && spansSpace(context)
        && !(set.size() + context.size() >= MANY_FLAGS
            && startWithOne(set)
            && startWithOne(context));
  }

  private static boolean spansSpace(List<Point> matrix) {
    if (matrix.size() < 2) {
      return false;
    }
    int columns = matrix.get(0).dimension();
    List<Point> coordinates = matrix.size() > columns ? Rows.transpose(matrix, columns) : matrix;
    return coordinates.stream().allMatch(values -> new HashSet<>(values.coordinates()).size() > 1);
  }

  /** Returns the rows, if the lines are a size and just its entries, in any layout. */
  private static @Nullable List<Point> soleMatrix(List<Line> lines) {
    MatrixText text = new MatrixText(lines);
    try {
      List<Point> rows = text.matrix();
      return rows.isEmpty() || text.hasMore() ? null : rows;
    } catch (InvalidInputException notAMatrix) {
      return null;
    }
  }

  private static boolean startsWithPolyLibMatrix(MatrixText text) {
    return isPolyLibMatrix(text) && text.columns() > 2;
  }

  private static boolean isPolyLibMatrix(MatrixText text) {
    try {
      PolyLibReader.matrix(text);
      return true;
    } catch (InvalidInputException notAMatrix) {
      return false;
    }
  }

  /** Inside a name, as in "from_vrep.txt", the word may mean anything. */
  private static boolean hintsAtVertices(Source source, List<Point> matrix) {
    return source.name().contains("vrep") && startPositive(matrix);
  }

  private static InputFormat verticesUnlessInDoubt(Source source, List<Point> matrix) {
    if (isPolytope(LatteReader.inequalities(matrix))) {
      throw ambiguous(
          source,
          "'vrep' is in the name, but is not its ending",
          List.of(InputFormat.LATTE, InputFormat.LATTE_VREP));
    }
    return InputFormat.LATTE_VREP;
  }

  private static boolean hasLatteKeyword(List<Line> lines) {
    MatrixText text = new MatrixText(lines);
    List<String> size = List.of(text.take(), text.take());
    if (!MatrixText.isSize(size)) {
      return false;
    }
    for (Line line : lines) {
      if (line.text().contains("linearity") || line.text().contains("nonnegative")) {
        List<String> words = line.words();
        int at = MatrixText.leadingNumbers(words);
        // After a row of PolyLib, the word may be a remark.
        if (at < words.size()
            && List.of("linearity", "nonnegative").contains(words.get(at))
            && (at == 0 || (at + 1 < words.size() && NumberWords.isCount(words.get(at + 1))))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether each line starts with as many numbers as the first. */
  private static boolean isTable(List<Line> lines) {
    int width = MatrixText.leadingNumbers(lines.get(0).words());
    for (Line line : lines) {
      if (MatrixText.leadingNumbers(line.words()) != width) {
        return false;
      }
    }
    return true;
  }

  private static boolean areWeightSystems(List<Line> lines) {
    for (Line line : lines) {
      if (!WeightSystem.starts(line.words())) {
        return false;
      }
    }
    return true;
  }

  private static boolean startWithOne(List<Point> matrix) {
    return matrix.stream().allMatch(row -> row.get(0).equals(Rational.ONE));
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
            case PALP ->
                areWeightSystems(source.lines())
                    ? "a degree and its weights"
                    : "a size, then plain points";
            default -> "every line is a point";
          };
      choices.add("--from " + format.id() + " (" + meaning + ")");
    }
    return source.lines().get(0).error("ambiguous: " + doubt + "; choose " + choices);
  }

  private static boolean isPolytope(Constraints constraints) {
    LinearSystem system = LinearSystem.of(constraints);
    return !system.isEmpty() && system.unboundedDirection().isEmpty();
  }
}
