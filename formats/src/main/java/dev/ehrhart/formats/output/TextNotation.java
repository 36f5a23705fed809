package dev.ehrhart.formats.output;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.RationalSeries;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Threshold;
import dev.ehrhart.spi.Budget;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plain ASCII for a terminal: a short summary, and then the rows. */
final class TextNotation extends Notation {
  private static final Typesetter SET = Typesetter.PLAIN;
  static final String SOURCE_MARK = "== ";

  /** About so many terms of a numerator fill a row of the terminal. */
  private static final int TERMS_PER_ROW = 6;

  /** A piece has a blank row and its interval above its coefficients. */
  private static final int ROWS_ABOVE_PIECE = 2;

  /** A term of a formula has a blank row, g and p. */
  private static final int ROWS_PER_TERM = 3;

  /** A simplex has a blank row, its vertices and, as a rule, two points or more. */
  private static final int ROWS_PER_SIMPLEX = 4;

  /** Vertices, equations and facets share the rows. A plan is short as a rule. */
  private static final int LISTS_IN_INFO = 3;

  /** How long a person at a terminal will wait for one fact of a polytope. */
  private static final double STEPS_PER_FACT = 3 * Budget.STEPS_PER_SECOND;

  TextNotation(View view, Writer out) {
    super(OutputFormat.TEXT, view, out);
  }

  @Override
  void function(Printable function) throws IOException {
    List<Piece> pieces = view.pieces(function);
    if (function.dimension() < 0) {
      heading("The polytope is empty: " + SET.function(function) + " = 0");
      return;
    }
    heading(
        shape(function)
            + ", period "
            + function.period()
            + ", volume "
            + function.volume()
            + ", "
            + count(pieces.size(), "piece")
            + (view.window() == null ? "" : " for t in " + view.window()));
    line(
        SET.function(function)
            + " = "
            + SET.pattern(function.degree())
            + ", where "
            + SET.remainderDefinition(function));
    String variable = SET.remainder(function);
    int shown =
        fitting(ROWS_ABOVE_PIECE + (view.coefficient() == null ? function.degree() + 1 : 1));
    for (Piece piece : first(pieces, shown)) {
      line("");
      line(SET.condition(piece.interval(), variable));
      List<Polynomial> rows = piece.coefficients();
      if (rows.size() > 1
          && rows.get(rows.size() - 1).degree() < 0
          && rows.stream().allMatch(row -> row.degree() < 0)) {
        line("  every c_k = 0");
        continue;
      }
      for (int k = rows.size() - 1; k >= 0; k--) {
        line(
            "  "
                + SET.coefficientName(view.firstRow() + k)
                + " = "
                + SET.polynomial(rows.get(k), variable));
      }
    }
    rest(pieces.size(), shown, "piece");
  }

  @Override
  void integer(Printable function) throws IOException {
    QuasiPolynomial quasi = function.integer();
    heading(shape(function) + ", least period " + quasi.period() + " for integer t");
    List<Polynomial> shown = first(quasi.constituents(), view.maxRows());
    for (int residue = 0; residue < shown.size(); residue++) {
      String condition =
          quasi.period() == 1 ? "" : "t = " + residue + " (mod " + quasi.period() + "):  ";
      line(condition + SET.function(function) + " = " + SET.polynomial(shown.get(residue), "t"));
    }
    rest(quasi.period(), view.maxRows(), "residue");
  }

  @Override
  void series(Printable function) throws IOException {
    Rational step = view.step();
    RationalSeries series = function.series(step);
    int first = function.isInterior() ? 1 : 0;
    if (step != null) {
      Optional<Series> whole = function.overPeriod(step);
      heading(
          "Sum of "
              + SET.function(function)
              + " z^k over t = k * "
              + step
              + ", for the integers k >= "
              + first);
      fraction(series);
      if (whole.isPresent()) {
        RationalSeries unreduced = RationalSeries.of(whole.get(), BigInteger.ONE);
        terms("h*(z)        ", unreduced);
        line("over         " + SET.denominator(unreduced));
      }
      return;
    }
    heading("Sum of " + SET.function(function) + " z^t over the integers t >= " + first);
    fraction(series);
    Optional<List<BigInteger>> hStar = function.hStar();
    if (hStar.isPresent()) {
      line("h*-vector    " + tuple(hStar.get()));
    }
  }

  @Override
  void formula(Printable function) throws IOException {
    Optional<StepExpression> expression = function.shortFormula();
    if (expression.isPresent()) {
      new ChamberText(this).everywhere(SET.function(function), expression.get());
      return;
    }
    StepPolynomial formula = function.formula();
    heading(
        SET.function(function)
            + " is the sum of "
            + count(formula.terms().size(), "term")
            + " g(p)"
            + formula
                .spacing()
                .map(spacing -> " if t is an integer multiple of " + spacing + ", and 0 otherwise")
                .orElse(", for every real t"));
    int shown = fitting(ROWS_PER_TERM);
    for (StepPolynomial.Term term : first(formula.terms(), shown)) {
      line("");
      line("g = " + SET.polynomial(term.polynomial(), "p"));
      line("p = " + SET.steps(term));
    }
    rest(formula.terms().size(), shown, "term");
  }

  @Override
  void coefficientFormula(Printable function, int k, Supplier<PeriodicPolynomial> source)
      throws IOException {
    List<String> terms = SET.terms(source.get());
    heading(
        SET.coefficientName(k)
            + " of "
            + SET.function(function)
            + " is this sum for every real t, where {x} = x - floor(x)");
    for (String term : first(terms, view.maxRows())) {
      line("  " + term);
    }
    rest(terms.size(), view.maxRows(), "term");
  }

  @Override
  void volume(LatticeSum sum, boolean normalized) throws IOException {
    line((normalized ? normalize(sum.integral(), sum.dimension()) : sum.integral()).toString());
  }

  @Override
  void levels(EhrhartFunction function) throws IOException {
    List<StepFunction.Step> steps = function.levels().steps();
    heading(
        (function.region() == Region.INTERIOR ? "#Dbar(l)" : "#D(l)")
            + " for the period "
            + function.polytope().period()
            + "; it is 0 at all other levels l");
    for (StepFunction.Step step : first(steps, view.maxRows())) {
      line("  " + step.value() + " for " + SET.condition(step.interval(), "l"));
    }
    rest(steps.size(), view.maxRows(), "step");
  }

  @Override
  void determinedSets(EhrhartFunction function) throws IOException {
    List<DeterminedSet> sets = collect(function);
    levels(function);
    int shown = fitting(ROWS_PER_SIMPLEX);
    for (DeterminedSet set : first(sets, shown)) {
      List<Point> vertices = set.simplex().vertices();
      List<Point> opposite = removedFacets(set.simplex()).stream().map(vertices::get).toList();
      line("");
      line(
          "Simplex "
              + tuples(vertices)
              + (opposite.isEmpty()
                  ? ""
                  : opposite.equals(vertices)
                      ? ", open"
                      : ", without the facets opposite " + tuples(opposite)));
      for (DeterminedPoint point : first(set.points(), view.maxRows())) {
        line("  b = " + tuple(point.point().coordinates()) + "  I_b = " + point.levels());
      }
      rest(set.points().size(), view.maxRows(), "point");
    }
    rest(sets.size(), shown, "half-open cell");
  }

  @Override
  void points(List<String> names, Region region, Stream<Point> points, OutputStream bytes)
      throws IOException {
    source(SOURCE_MARK);
    out.flush();
    PointRows rows = new PointRows(names.size(), new PointRows.Layout("", " ", "\n", ""), bytes);
    if (view.maxRows() == Integer.MAX_VALUE) {
      rows.write(points);
      return;
    }
    List<Point> start = points.limit(view.maxRows() + 1L).toList();
    rows.write(first(start, view.maxRows()).stream());
    if (start.size() > view.maxRows()) {
      line("... more points: " + view.advice());
    }
  }

  @Override
  void values(Region region, List<String> dilations, Supplier<List<?>> source) throws IOException {
    for (Object value : source.get()) {
      line(value.toString());
    }
  }

  @Override
  void first(Printable function, BigInteger points) throws IOException {
    line(function.first(points).map(Threshold::toString).orElse("never"));
  }

  @Override
  void comparison(Region region, Supplier<Difference> source) throws IOException {
    Difference difference = source.get();
    Threshold first = difference.first().orElse(null);
    if (first == null) {
      line("equal for every " + (difference.integer() ? "integer" : "real") + " t >= 0");
    } else {
      line(
          "first differ "
              + (first.isAttained() ? "at" : "just after")
              + " t = "
              + first.value()
              + (difference.values().isEmpty()
                  ? ""
                  : ": " + difference.values().get(0) + " against " + difference.values().get(1)));
    }
  }

  @Override
  void periods(Printable function) throws IOException {
    List<Periods> all = Periods.of(function);
    heading(
        shape(function)
            + ", period "
            + function.period()
            + (all.isEmpty() ? "; there are no coefficients" : "; the least periods are"));
    for (int k = all.size() - 1; k >= 0; k--) {
      Periods each = all.get(k);
      line(
          "  "
              + SET.coefficientName(k)
              + "  "
              + each.real()
                  .map(real -> real + " for real t, " + each.integer() + " for integer t")
                  .orElse("none: it is constant"));
    }
  }

  @Override
  void info(LatticeSum sum, String readAs) throws IOException {
    Facts.OfSet facts = Facts.OfSet.of(sum, OptionalDouble.of(STEPS_PER_FACT));
    heading("read as    " + readAs);
    fact(
        "dimension  ",
        facts.dimension(),
        n -> n + " in R^" + sum.set().ambientDimension() + (n < 0 ? " (empty)" : ""));
    fact("period     ", facts.period(), period -> period);
    fact("volume     ", facts.volume(), volume -> volume);
    list("Plan", facts.plan(), step -> step);
  }

  @Override
  void info(EhrhartFunction function, String readAs) throws IOException {
    Facts facts = Facts.within(STEPS_PER_FACT, function);
    heading("read as    " + readAs);
    fact(
        "dimension  ",
        facts.dimension,
        n -> n + " in R^" + facts.ambientDimension + (n < 0 ? " (empty)" : ""));
    fact("vertices   ", facts.vertices, List::size);
    fact("facets     ", facts.facets, List::size);

    fact("period     ", facts.period, period -> period);
    fact("codenom.   ", facts.codenominator, r -> r);
    fact("Gorenstein ", facts.gorenstein, Facts.Gorenstein::text);
    fact("volume     ", facts.volume, volume -> volume);
    fact("symmetries ", facts.automorphisms, order -> order);
    fact("pieces     ", facts.pieceBound, bound -> "at most " + bound);
    fact("method     ", facts.method, method -> method);
    List<String> names = Identifiers.text(facts.variables);
    Function<Constraint, String> constraint = row -> SET.constraint(row, names);
    list("Plan", facts.plan, step -> step);
    list("Vertices", facts.vertices, vertex -> tuple(vertex.coordinates()));
    list("Equations", facts.equations, constraint);
    list("Facets", facts.facets, constraint);
  }

  @Override
  void chambers(ChamberTable table) throws IOException {
    new ChamberText(this).chambers(table);
  }

  @Override
  void familySeries(ParametricSum sum) throws IOException {
    new ChamberText(this).series(sum);
  }

  @Override
  void familyValues(
      ParametricSet set, List<? extends List<?>> tuples, Supplier<List<Rational>> source)
      throws IOException {
    for (Rational value : source.get()) {
      line(value.toString());
    }
  }

  @Override
  void familyInfo(ParametricSet set, String readAs) throws IOException {
    new ChamberText(this).info(set, readAs);
  }

  void fraction(RationalSeries series) throws IOException {
    terms("numerator    ", series);
    line("denominator  " + SET.denominator(series));
  }

  private void terms(String label, RationalSeries series) throws IOException {
    int shown = (int) Math.min(Integer.MAX_VALUE, (long) view.maxRows() * TERMS_PER_ROW);
    line(label + SET.numerator(series, shown));
    rest(series.numerator().size(), shown, "term");
  }

  private <T> void fact(String label, Facts.Fact<T> fact, Function<T, ?> text) throws IOException {
    T value = fact.value();
    line(label + (value == null ? outOfReach(fact) : text.apply(value)));
  }

  private static String outOfReach(Facts.Fact<?> fact) {
    return "out of reach" + (fact.limit() == null ? "" : ": " + fact.limit());
  }

  private <T> void list(String title, Facts.Fact<List<T>> fact, Function<T, String> text)
      throws IOException {
    List<T> rows = fact.value();
    if (rows == null) {
      line("\n" + title + "\n  " + outOfReach(fact));
      return;
    }
    int shown = fitting(LISTS_IN_INFO);
    if (!rows.isEmpty()) {
      line("\n" + title);
    }
    for (T row : first(rows, shown)) {
      line("  " + text.apply(row));
    }
    rest(rows.size(), shown, "row");
  }

  /** Returns how many items of some height the limit on rows allows, and at least one. */
  int fitting(int rowsPerItem) {
    return Math.max(1, view.maxRows() / rowsPerItem);
  }

  void heading(String text) throws IOException {
    source(SOURCE_MARK);
    line(text);
  }

  void rest(int total, int shown, String noun) throws IOException {
    if (total > shown) {
      line("... " + count(total - shown, "more " + noun) + ": " + view.advice());
    }
  }

  static <T> List<T> first(List<T> rows, int count) {
    return rows.size() > count ? rows.subList(0, count) : rows;
  }

  private static String shape(Printable function) {
    return "Dimension "
        + function.dimension()
        + " in R^"
        + function.ambientDimension()
        + function.shift().map(v -> ", shift V = " + tuple(v.coordinates())).orElse("");
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String tuple(List<?> entries) {
    return entries.stream().map(Object::toString).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String tuples(List<Point> points) {
    return points.stream()
        .map(point -> tuple(point.coordinates()))
        .collect(Collectors.joining(", "));
  }
}
