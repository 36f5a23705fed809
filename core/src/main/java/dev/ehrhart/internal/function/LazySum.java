package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.numbers.Polynomials;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Distribution;
import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.RationalSeries;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Threshold;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.expression.StandIn;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.SetCoefficientFormula;
import dev.ehrhart.internal.questions.SetCoefficientValues;
import dev.ehrhart.internal.questions.SetFormula;
import dev.ehrhart.internal.questions.SetIntegral;
import dev.ehrhart.internal.questions.SetPointList;
import dev.ehrhart.internal.questions.SetSampler;
import dev.ehrhart.internal.questions.SetSums;
import dev.ehrhart.internal.questions.ShiftedFormula;
import dev.ehrhart.internal.reductions.generating.Generating;
import dev.ehrhart.internal.reductions.generating.PlainList;
import dev.ehrhart.internal.reductions.parameters.ShortFormulas;
import dev.ehrhart.internal.reductions.points.Draws;
import dev.ehrhart.internal.subjects.sets.Definitions;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sum of a weight over a set. Each method is a question to the planner. */
public final class LazySum implements LatticeSum {
  private final SplitSet set;
  private final Weight weight;
  private final ScaledSum scaled;
  private final Lazy<StepPolynomial> formula = new Lazy<>(this::findFormula);
  private final Lazy<LazySum> interior;
  private final Lazy<PieceTable> table = new Lazy<>(this::tabulate);

  private LazySum(SplitSet set, Weight weight, Optional<Point> shift, Planner planner) {
    this.set = set;
    this.weight = weight;
    scaled = new ScaledSum(set, weight, shift, planner);
    interior =
        new Lazy<>(
            () ->
                set.region() == Region.INTERIOR
                    ? this
                    : new LazySum(set.interior(), weight, shift, planner));
  }

  public static LatticeSum of(PolyhedralSet set, Weight weight, Planner planner) {
    requireFit(weight, set);
    return new LazySum(SplitSet.of(set), weight, Optional.empty(), planner);
  }

  /** Refuses a weight in another number of coordinates. */
  public static void requireFit(Weight weight, PolyhedralSet set) {
    for (Map<Point, Integer> powers : weight.terms().keySet()) {
      for (Point form : powers.keySet()) {
        if (form.dimension() != set.ambientDimension()) {
          throw new InvalidInputException(
              "the weight has "
                  + form.dimension()
                  + " coordinates, but the set has "
                  + set.ambientDimension());
        }
      }
    }
  }

  @Override
  public PolyhedralSet set() {
    return set.given();
  }

  @Override
  public Weight weight() {
    return weight;
  }

  @Override
  public Region region() {
    return set.region();
  }

  @Override
  public LatticeSum interior() {
    return interior.get();
  }

  @Override
  public LatticeSum shifted(Point shift) {
    if (shift.dimension() != set().ambientDimension()) {
      throw new InvalidInputException(
          "the shift has "
              + shift.dimension()
              + " coordinates, but the set has "
              + set().ambientDimension());
    }
    if (!set.hasParts()) {
      throw new InvalidInputException(
          "a set with Booleans, floors or other local variables has no translates");
    }
    Point whole = shift().map(shift::add).orElse(shift);
    return new LazySum(
        set,
        weight,
        Optional.of(whole).filter(each -> each.support().length > 0),
        scaled.planner());
  }

  @Override
  public Optional<Point> shift() {
    return scaled.shift;
  }

  @Override
  public int dimension() {
    return scaled.dimension();
  }

  @Override
  public int degree() {
    return scaled.degree();
  }

  @Override
  public Rational period() {
    return scaled.period();
  }

  @Override
  public Rational at(Rational t) {
    return at(List.of(t)).get(0);
  }

  @Override
  public Rational at(long t) {
    return at(Rational.of(t));
  }

  @Override
  public Rational at(String t) {
    return atEach(List.of(t)).get(0);
  }

  @Override
  public List<Rational> at(List<Rational> dilations) {
    return scaled.at(dilations).stream()
        .map(value -> Rational.of(value, scaled.denominator))
        .toList();
  }

  @Override
  public List<Rational> atEach(List<String> dilations) {
    return at(dilations.stream().map(this::standIn).toList());
  }

  @Override
  public List<Piece> pieces() {
    return table.get();
  }

  @Override
  public List<Piece> pieces(Interval window) {
    return PieceTable.coversPeriod(window, period()) ? pieces() : PieceTable.of(scaled, window);
  }

  @Override
  public CoefficientFunction coefficient(int k) {
    return row(k, null);
  }

  @Override
  public CoefficientFunction coefficient(int k, Interval window) {
    return row(k, window);
  }

  @Override
  public List<Rational> coefficientAt(int k, List<Rational> dilations) {
    CoefficientTable.requireIndex(k);
    if (shift().isPresent()) {
      return dilations.stream().map(t -> constituent(t).coefficient(k)).toList();
    }
    return dilations.isEmpty()
        ? List.of()
        : List.copyOf(
            scaled.answer(new SetCoefficientValues(set, weight, k, List.copyOf(dilations))));
  }

  @Override
  public PeriodicPolynomial coefficientFormula(int k) {
    CoefficientTable.requireIndex(k);
    if (shift().isPresent()) {
      throw new InvalidInputException(
          "with a shift, a coefficient has pieces and values, but no closed form");
    }
    return scaled.answer(new SetCoefficientFormula(set, weight, k));
  }

  @Override
  public QuasiPolynomial integer() {
    return Constituents.of(scaled);
  }

  @Override
  public RationalSeries series() {
    if (set.given().kind() == PolyhedralSet.Kind.PROJECTED) {
      return LazyFamily.ofDilations(set.given(), weight, scaled.planner()).series();
    }
    return RationalSeries.of(scaled.series(), scaled.denominator);
  }

  @Override
  public RationalSeries series(Rational step) {
    Steps.requirePositive(step);
    return new LazySum(Steps.scaled(set, step), weight, shift(), scaled.planner()).series();
  }

  @Override
  public Optional<Threshold> firstDifference(LatticeSum other) {
    return comparison(other).amongReals();
  }

  @Override
  public Optional<Threshold> firstIntegerDifference(LatticeSum other) {
    return comparison(other).amongIntegers();
  }

  @Override
  public StepPolynomial formula() {
    return formula.get();
  }

  @Override
  public Optional<StepExpression> shortFormula() {
    return ShortFormulas.of(formula());
  }

  private StepPolynomial findFormula() {
    return scaled.answer(
        shift().isPresent()
            ? new ShiftedFormula(set, weight, shift().get())
            : new SetFormula(set, weight));
  }

  @Override
  public Rational volume() {
    return scaled.answer(new SetIntegral(set, Weight.ONE));
  }

  @Override
  public Rational integral() {
    return scaled.answer(
        new SetIntegral(set, shift().map(v -> Weights.moved(weight, v)).orElse(weight)));
  }

  @Override
  public Optional<Threshold> first(BigInteger points) {
    if (!weight.equals(Weight.ONE)) {
      throw new InvalidInputException(
          "the first dilation is for counts of points, but there is a weight");
    }
    return FirstDilation.of(scaled, set.isConvex(), table::get, points);
  }

  @Override
  public Stream<Point> points(String t) {
    if (shift().isPresent()) {
      return translate(t).points("1");
    }
    if (set.plain().isPresent()) {
      return ofPolytope(t).list();
    }
    Rational dilation = nonnegative(t);
    return dilation.signum() == 0
        ? origin().stream()
        : Draws.cancellable(scaled.answer(new SetPointList(set, dilation)));
  }

  @Override
  public Stream<Point> sample(String t, long count, long seed) {
    return sample(t, count, seed, Distribution.UNIFORM);
  }

  @Override
  public Stream<Point> sample(String t, long count, long seed, Distribution distribution) {
    if (shift().isPresent()) {
      return translate(t).sample("1", count, seed, distribution);
    }
    if (set.plain().isPresent()) {
      return ofPolytope(t).sample(count, seed, distribution);
    }
    Rational dilation = nonnegative(t);
    LatticePoints.requireSize(count);
    if (count == 0) {
      return Stream.empty();
    }
    if (dilation.signum() == 0) {
      Point origin = origin().orElseThrow(Draws::nothingToDraw);
      return Draws.draw(count, seed, random -> origin);
    }
    return Draws.draw(
        count, seed, scaled.answer(new SetSampler(set, dilation, count, distribution)));
  }

  @Override
  public GeneratingFunction generatingFunction(String t) {
    if (shift().isPresent()) {
      return translate(t).generatingFunction("1");
    }
    Rational dilation = nonnegative(t);
    if (dilation.signum() == 0 || !set.hasParts()) {
      return PlainList.of(set().ambientDimension(), points(t).toList());
    }
    return PlainList.ifShorter(
        scaled.answer(new Generating.OverSet(set, dilation)),
        () -> scaled.answer(new SetSums(set, Weight.ONE, List.of(dilation))).get(0).numerator(),
        () -> points(t));
  }

  @Override
  public List<String> plan() {
    return scaled
        .planner()
        .outline(scaled.question(List.of(set.hasParts() ? period() : Rational.ONE)))
        .lines();
  }

  @Override
  public String toString() {
    return "the sum of "
        + weight
        + " over "
        + (region() == Region.CLOSED ? "" : "the interior of ")
        + set()
        + shift().map(v -> ", shifted by (" + v + ")").orElse("");
  }

  private PieceTable tabulate() {
    return PieceTable.of(scaled, scaled.wholePeriod());
  }

  private CoefficientFunction row(int k, @Nullable Interval window) {
    CoefficientTable asked =
        new CoefficientTable(scaled, new SetCoefficientFormula(set, weight, k), window);
    return shift().isEmpty()
        ? scaled.answer(asked)
        : Coefficient.of(
            asked.isWhole() ? pieces() : pieces(asked.range()), k, scaled, window == null);
  }

  /** Returns the polynomial that the sum is on t + dZ. */
  private Polynomial constituent(Rational t) {
    List<Rational> nodes = Stream.iterate(t, period()::add).limit(degree() + 1L).toList();
    return Polynomials.through(nodes, at(nodes));
  }

  private FirstDifference comparison(LatticeSum other) {
    if (!(other instanceof LazySum that)) {
      throw new InvalidInputException("only the library's own sums can be compared");
    }
    return new FirstDifference(
        this, that, () -> breakpoints().with(that.breakpoints()), scaled.limits());
  }

  /** Returns the true sum at t = 0. */
  Rational start() {
    return origin().map(weight::at).orElse(Rational.ZERO);
  }

  /** Returns the point at t = 0, if there is one. */
  private Optional<Point> origin() {
    return dimension() >= 0 ? set.pointAtZero(shift()) : Optional.empty();
  }

  /** Returns the sum whose set has the lattice points of one translate. */
  private LatticeSum translate(String t) {
    Rational dilation = nonnegative(t);
    SplitSet moved =
        dilation.signum() > 0
            ? set.moved(dilation, shift().orElseThrow())
            : SplitSet.of(
                PolyhedralSet.of(
                    origin()
                        .map(point -> Points.of(List.of(point)))
                        .orElse(Points.empty(set().ambientDimension()))));
    return new LazySum(moved, weight, Optional.empty(), scaled.planner());
  }

  private Breakpoints breakpoints() {
    return scaled.discontinuities().breakpoints();
  }

  private LatticePoints ofPolytope(String t) {
    return new LatticePoints(
        new PlannedPolytope(set.plain().orElseThrow(), scaled.planner()), region(), t);
  }

  private Rational nonnegative(String t) {
    LatticePoints.requireNonnegative(t);
    Rational dilation = standIn(t);
    Definitions.requireMeaning(set(), dilation);
    return dilation;
  }

  private Rational standIn(String t) {
    CancelledException.throwIfInterrupted();
    return StandIn.of(t, this::breakpoints);
  }
}
