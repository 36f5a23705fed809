package dev.ehrhart.formats.output;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.formats.Reading;
import dev.ehrhart.formats.internal.text.Chart;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes results in one format. It is immutable: each {@code with} method returns a changed copy.
 *
 * <p>A result is computed before its first character is written, so a refusal leaves no fragment. A
 * format that has no form for a result is an {@link InvalidInputException}. Writers are left open,
 * and the caller flushes them.
 */
public final class ResultWriter {
  private final OutputFormat format;
  private final View view;

  private ResultWriter(OutputFormat format, View view) {
    this.format = format;
    this.view = view;
  }

  /** Returns a writer of whole results. */
  public static ResultWriter of(OutputFormat format) {
    return new ResultWriter(format, View.WHOLE);
  }

  /** Names the input, to tell several results apart in text, JSON and CSV. */
  public ResultWriter withSource(String name) {
    return new ResultWriter(format, view.withSource(name));
  }

  /**
   * Leaves out the row of column names in CSV, so that a second result can be appended to the table
   * of a first. Other formats are not affected.
   */
  public ResultWriter withoutHeader() {
    return new ResultWriter(format, view.withoutHeader());
  }

  /** Makes {@link #function} write only c_k. */
  public ResultWriter withCoefficient(int k) {
    return new ResultWriter(format, view.withCoefficient(k));
  }

  /** Makes {@link #function} write only the pieces of {@link EhrhartFunction#pieces(Interval)}. */
  public ResultWriter withWindow(Interval window) {
    return new ResultWriter(format, view.withWindow(window));
  }

  /** Makes {@link #series} write Σ L(k·step)·z^k, and for a polytope its h*-polynomial. */
  public ResultWriter withStep(Rational step) {
    return new ResultWriter(format, view.withStep(step));
  }

  /**
   * Shortens long lists in text, for a screen. A list that is cut ends in a line such as {@code ...
   * 12 more pieces: see the full report}. Other formats are always written whole.
   *
   * @param rows about how many lines a list may take; an item of several lines is not torn apart
   * @param advice the end of that last line, which tells the reader how to get the rest
   */
  public ResultWriter withMaxRows(int rows, String advice) {
    return new ResultWriter(format, view.withMaxRows(rows, advice));
  }

  /** Writes the real quasi-polynomial, as text, JSON, LaTeX or Python. */
  public void function(EhrhartFunction function, Writer out) throws IOException {
    notation(out).function(new PrintableCount(function));
  }

  /** Writes the same for a weighted sum or a set. */
  public void function(LatticeSum sum, Writer out) throws IOException {
    notation(out).function(new PrintableSum(sum));
  }

  /**
   * Writes the chambers for real parameters, as text, JSON, LaTeX or Python. isl gets those for
   * integers.
   */
  public void function(ParametricSum sum, Writer out) throws IOException {
    notation(out).chambers(ChamberTable.of(sum, format == OutputFormat.ISL));
  }

  /** Writes the quasi-polynomial for integer t, as text, JSON, LaTeX or Python. */
  public void integer(EhrhartFunction function, Writer out) throws IOException {
    notation(out).integer(new PrintableCount(function));
  }

  /** Writes the same for a weighted sum or a set. */
  public void integer(LatticeSum sum, Writer out) throws IOException {
    notation(out).integer(new PrintableSum(sum));
  }

  /** Writes the chambers for integer parameters, as text, JSON, LaTeX, Python or isl. */
  public void integer(ParametricSum sum, Writer out) throws IOException {
    notation(out).chambers(ChamberTable.of(sum, true));
  }

  /** Writes the Ehrhart series, as text, JSON or LaTeX. */
  public void series(EhrhartFunction function, Writer out) throws IOException {
    notation(out).series(new PrintableCount(function));
  }

  /** Writes the same for a weighted sum or a set. */
  public void series(LatticeSum sum, Writer out) throws IOException {
    notation(out).series(new PrintableSum(sum));
  }

  /** Writes the same for a sum with one parameter. */
  public void series(ParametricSum sum, Writer out) throws IOException {
    notation(out).familySeries(sum);
  }

  /** Writes the closed form, as text, JSON, LaTeX or Python. */
  public void formula(EhrhartFunction function, Writer out) throws IOException {
    notation(out).formula(new PrintableCount(function));
  }

  /**
   * Writes the same for a weighted sum or a set. After {@link #withCoefficient}, it is that of c_k.
   */
  public void formula(LatticeSum sum, Writer out) throws IOException {
    Printable function = new PrintableSum(sum);
    Integer k = view.coefficient();
    if (k == null) {
      notation(out).formula(function);
    } else {
      View.requireCoefficient(function, k);
      notation(out).coefficientFormula(function, k, () -> sum.coefficientFormula(k));
    }
  }

  /** Writes the step function, as text, JSON or CSV. */
  public void levels(EhrhartFunction function, Writer out) throws IOException {
    notation(out).levels(function);
  }

  /** Writes the step function and each point b with its I_b, as text or JSON. */
  public void determinedSets(EhrhartFunction function, Writer out) throws IOException {
    notation(out).determinedSets(function);
  }

  /** Writes L at some exact expressions, as text, JSON or CSV. */
  public void values(EhrhartFunction function, List<String> dilations, Writer out)
      throws IOException {
    // A coefficient is for sums alone, and never changed what this writes.
    new ResultWriter(format, view.withCoefficient(null))
        .notation(out)
        .values(function.region(), dilations, () -> function.atEach(dilations));
  }

  /** Writes the same for a weighted sum or a set. */
  public void values(LatticeSum sum, List<String> dilations, Writer out) throws IOException {
    new ResultWriter(format, view.withCoefficient(null))
        .notation(out)
        .values(sum.region(), dilations, () -> sum.atEach(dilations));
  }

  /** Writes the same for some tuples, each with one value for every parameter. */
  public void values(ParametricSum sum, List<Point> tuples, Writer out) throws IOException {
    notation(out)
        .familyValues(
            sum.set(),
            tuples.stream().map(Point::coordinates).toList(),
            () -> tuples.stream().map(sum::at).toList());
  }

  /** Writes the same for tuples of exact expressions. */
  public void valuesAtExpressions(ParametricSum sum, List<List<String>> tuples, Writer out)
      throws IOException {
    notation(out)
        .familyValues(sum.set(), tuples, () -> tuples.stream().map(sum::atExpressions).toList());
  }

  /**
   * Writes whether two sums are equal, or else where they first differ, as text or JSON.
   *
   * @param integer whether only the integer t count
   */
  public void comparison(LatticeSum one, LatticeSum other, boolean integer, Writer out)
      throws IOException {
    notation(out).comparison(one.region(), () -> Difference.of(one, other, integer));
  }

  /** Writes the least real and the least integer period of each c_k, as text or JSON. */
  public void periods(EhrhartFunction function, Writer out) throws IOException {
    notation(out).periods(new PrintableCount(function));
  }

  /** Writes the same for a weighted sum or a set. */
  public void periods(LatticeSum sum, Writer out) throws IOException {
    notation(out).periods(new PrintableSum(sum));
  }

  /** Writes c_k at some t, as text, JSON or CSV. */
  public void coefficientValues(LatticeSum sum, int k, List<Rational> dilations, Writer out)
      throws IOException {
    View.requireCoefficient(new PrintableSum(sum), k);
    withCoefficient(k)
        .notation(out)
        .values(
            sum.region(),
            dilations.stream().map(Rational::toString).toList(),
            () -> sum.coefficientAt(k, dilations));
  }

  /**
   * Writes the {@link LatticeSum#integral}, which without a weight is the volume, as text, JSON or
   * CSV.
   *
   * @param normalized whether text has n! times that; the other formats have both
   */
  public void volume(LatticeSum sum, boolean normalized, Writer out) throws IOException {
    notation(out).volume(sum, normalized);
  }

  /** Writes the {@link ParametricSum#volumeChambers}. */
  public void volume(ParametricSum sum, Writer out) throws IOException {
    notation(out).chambers(ChamberTable.ofVolumes(sum));
  }

  /** Writes where t first gives so many points, as text or JSON. */
  public void first(EhrhartFunction function, BigInteger points, Writer out) throws IOException {
    notation(out).first(new PrintableCount(function), points);
  }

  /** Writes the same for a set. */
  public void first(LatticeSum sum, BigInteger points, Writer out) throws IOException {
    notation(out).first(new PrintableSum(sum), points);
  }

  /**
   * Writes lattice points as they come, as text, JSON or CSV in UTF-8, in the coordinates of the
   * file. If their stream fails, the points before that stay written.
   *
   * @param region what the points are of, which JSON records
   * @param source gives the points of a set, such as {@code s -> ehrhart.sum(s,
   *     Weight.ONE).points("2")}. Where the file has a lattice of its own, the set is in a basis of
   *     it that keeps the lexicographic order, and may differ from the reading's
   */
  public void points(
      Reading reading,
      Region region,
      Function<PolyhedralSet, Stream<Point>> source,
      OutputStream out)
      throws IOException {
    PolyhedralSet set = reading.set();
    Optional<Chart> chart = Chart.of(reading);
    List<String> names = Chart.names(reading);
    try (Stream<Point> points =
        chart.isPresent() ? chart.get().points(set, source) : source.apply(set)) {
      Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
      notation(text).points(names, region, points, out);
      text.flush();
    }
  }

  /**
   * Writes the polytope's dimension, vertices, equations, facets, period and volume, and the plan
   * by which it would be counted, as text or JSON.
   *
   * <p>A fact that exceeds a limit is "out of reach" in text and null in JSON. Text also gives up
   * on a fact after a few seconds' work.
   *
   * @param readAs any remark on where the polytope came from, such as {@link
   *     dev.ehrhart.formats.Reading#summary}; it is written as it is
   */
  public void info(EhrhartFunction function, String readAs, Writer out) throws IOException {
    notation(out).info(function, readAs);
  }

  /** Writes a set's dimension, period and volume and the plan for one value, in the same way. */
  public void info(LatticeSum sum, String readAs, Writer out) throws IOException {
    notation(out).info(sum, readAs);
  }

  /** Writes the variables and the parameters of a family of sets, as text or JSON. */
  public void info(ParametricSum sum, String readAs, Writer out) throws IOException {
    notation(out).familyInfo(sum.set(), readAs);
  }

  /**
   * Writes the {@link LatticeSum#generatingFunction} at t, as text, JSON or LaTeX, in the
   * coordinates of the file. Text is one expression for Sage or SymPy, with one term a line.
   *
   * @param sum one over the reading's set, or over its interior
   * @throws InvalidInputException if the file has a lattice whose points are not all integers
   */
  public void generatingFunction(Reading reading, LatticeSum sum, String t, Writer out)
      throws IOException {
    GeneratingNotation.write(reading, sum, t, notation(out));
  }

  Notation notation(Writer out) {
    return switch (format) {
      case TEXT -> new TextNotation(view, out);
      case JSON -> new JsonNotation(view, out);
      case CSV -> new CsvNotation(view, out);
      case LATEX -> new LatexNotation(view, out);
      case PYTHON -> new PythonNotation(view, out);
      case ISL -> new IslNotation(view, out);
    };
  }
}
