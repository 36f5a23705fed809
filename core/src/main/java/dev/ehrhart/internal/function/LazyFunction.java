package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Distribution;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Threshold;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.expression.StandIn;
import dev.ehrhart.internal.pipeline.Simplices;
import dev.ehrhart.internal.planner.Outline;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.DeterminedPoints;
import dev.ehrhart.internal.questions.EhrhartSeries;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.ProductFormula;
import dev.ehrhart.internal.questions.SetCoefficientFormula;
import dev.ehrhart.internal.questions.SomeMaxima;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.internal.reductions.parameters.ShortFormulas;
import dev.ehrhart.internal.subjects.polytopes.Discontinuities;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The function of one region of a polytope. Each method is a question to the planner. */
public final class LazyFunction implements EhrhartFunction, IntegerFunction {
  private static final double STEPS_FOR_A_PERIOD = Budget.STEPS_PER_SECOND;

  private final PlannedPolytope polytope;

  private final Region region;
  private final Lazy<StepPolynomial> formula = new Lazy<>(this::findFormula);
  private final Lazy<LazyFunction> interior;
  private final Lazy<PieceTable> table = new Lazy<>(() -> PieceTable.of(this, levels()));
  private final Lazy<Outline> outline = new Lazy<>(this::outline);

  // A series and its h*-polynomial are asked for together.
  private volatile @Nullable Scaled latest;

  private record Scaled(Rational step, LazyFunction function) {}

  private LazyFunction(PlannedPolytope polytope, Region region) {
    this.polytope = polytope;

    this.region = region;
    interior =
        new Lazy<>(
            () -> region == Region.INTERIOR ? this : new LazyFunction(polytope, Region.INTERIOR));
  }

  /** Returns the function of the closed polytope. */
  public static EhrhartFunction of(RationalPolytope set, Planner planner) {
    return new LazyFunction(new PlannedPolytope(set, planner), Region.CLOSED);
  }

  @Override
  public Polytope polytope() {
    return polytope;
  }

  @Override
  public Region region() {
    return region;
  }

  @Override
  public EhrhartFunction interior() {
    return interior.get();
  }

  @Override
  public BigInteger at(Rational t) {
    return at(List.of(t)).get(0);
  }

  @Override
  public BigInteger at(long t) {
    return at(Rational.of(t));
  }

  @Override
  public BigInteger at(String t) {
    return atEach(List.of(t)).get(0);
  }

  @Override
  public List<BigInteger> at(List<Rational> dilations) {
    return dilations.isEmpty()
        ? List.of()
        : Collections.unmodifiableList(polytope.answer(question(dilations)));
  }

  @Override
  public List<BigInteger> atEach(List<String> dilations) {
    List<Rational> standIns = new ArrayList<>();
    for (String t : dilations) {
      CancelledException.throwIfInterrupted();
      standIns.add(StandIn.of(t, () -> discontinuities().breakpoints()));
    }
    return at(standIns);
  }

  @Override
  public List<Piece> pieces() {
    return table.get();
  }

  @Override
  public List<Piece> pieces(Interval window) {
    return PieceTable.coversPeriod(window, polytope.period())
        ? pieces()
        : PieceTable.of(this, window);
  }

  @Override
  public BigInteger pieceBound() {
    return discontinuities().pieceBound(polytope.period());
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
  public StepFunction levels() {
    return polytope.answer(shortLevels()).steps();
  }

  /** Returns the question for H, unless the table is too long. */
  private Levels shortLevels() {
    if (polytope.set.mayHaveManyVertices() && !findsPeriodQuickly()) {
      // A divisor of the period may show that the hull is not worth waiting for.
      Rational unit = Rationals.gcd(polytope.answer(new SomeMaxima(polytope.set)));
      limits()
          .requireCount(
              discontinuities().pieceBound(Grid.period(unit)),
              "a part of one period of the function",
              "pieces");
    }
    limits().requireCount(pieceBound(), "the function", "pieces in a period");
    return new Levels(polytope.set, region);
  }

  /**
   * Whether a refusal of the hull comes within these steps depends on the threads, so it counts as
   * no.
   */
  private boolean findsPeriodQuickly() {
    try {
      return new Budget(STEPS_FOR_A_PERIOD).attempt(this::pieceBound).isPresent();
    } catch (LimitExceededException hullTooLarge) {
      return false;
    }
  }

  @Override
  public void forEachDeterminedSet(BiConsumer<Simplex, List<DeterminedPoint>> action) {
    if (polytope.dimension() >= 0) {
      new Simplices(
              polytope.set,
              region,
              planner().choices().triangulator(),
              planner().choices().decomposition())
          .stream().forEachOrdered(simplex -> action.accept(simplex, points(simplex)));
    }
  }

  @Override
  public QuasiPolynomial integer() {
    return Constituents.of(this);
  }

  @Override
  public Series series() {
    return polytope.answer(new EhrhartSeries(polytope.set, region));
  }

  @Override
  public Series series(Rational step) {
    return scaled(step).series();
  }

  @Override
  public Series hStar(Rational step) {
    return Steps.overPeriod(scaled(step));
  }

  @Override
  public Rational volume() {
    return polytope.answer(new Volume(polytope.set));
  }

  @Override
  public StepPolynomial formula() {
    return formula.get();
  }

  @Override
  public Optional<StepExpression> shortFormula() {
    return polytope.set.factors().isEmpty() || polytope.dimension() < 0
        ? ShortFormulas.of(formula())
        : Optional.of(polytope.answer(new ProductFormula(polytope.set, region)));
  }

  private StepPolynomial findFormula() {
    return polytope.answer(new ClosedForm(polytope.set, region));
  }

  @Override
  public Optional<Threshold> first(BigInteger points) {
    return FirstDilation.of(this, true, table::get, points);
  }

  @Override
  public Stream<Point> points(String t) {
    return new LatticePoints(polytope, region, t).list();
  }

  @Override
  public Stream<Point> sample(String t, long count, long seed) {
    return new LatticePoints(polytope, region, t).sample(count, seed, Distribution.UNIFORM);
  }

  @Override
  public String method() {
    return outline.get().method();
  }

  @Override
  public List<String> plan() {
    return outline.get().lines();
  }

  @Override
  public String toString() {
    return (region == Region.CLOSED ? "L(P,t)" : "L(int P,t)") + " for P = " + polytope;
  }

  @Override
  public int degree() {
    return polytope.dimension();
  }

  @Override
  public Rational period() {
    return polytope.period();
  }

  @Override
  public Discontinuities discontinuities() {
    return polytope.discontinuities();
  }

  @Override
  public Planner planner() {
    return polytope.planner;
  }

  @Override
  public <R> Route<R> via(
      String name, List<Rational> dilations, Function<List<BigInteger>, R> last) {
    return Route.via(name, question(dilations), last);
  }

  @Override
  public <R> Route<R> viaTable(String name, Function<PieceTable, R> last) {
    return Route.via(name, shortLevels(), levels -> last.apply(table.get()));
  }

  private LazyFunction scaled(Rational step) {
    Steps.requirePositive(step);
    Scaled known = latest;
    if (known == null || !known.step.equals(step)) {
      RationalPolytope image =
          Steps.scaled(SplitSet.of(polytope.set, Region.CLOSED), step).plain().orElseThrow();
      known = new Scaled(step, new LazyFunction(new PlannedPolytope(image, planner()), region));
      latest = known;
    }
    return known.function;
  }

  private FunctionValues question(List<Rational> dilations) {
    return new FunctionValues(polytope.set, region, List.copyOf(dilations));
  }

  @Override
  public Function<List<BigInteger>, List<Polynomial>> expansion(Rational period, Region counted) {
    return IntegerFunction.expansion(planner().choices().builder(), degree(), period, counted);
  }

  private CoefficientFunction row(int k, @Nullable Interval window) {
    SplitSet set = SplitSet.of(polytope.set, region);
    return polytope.answer(
        new CoefficientTable(this, new SetCoefficientFormula(set, Weight.ONE, k), window));
  }

  private List<DeterminedPoint> points(Simplex simplex) {
    return polytope.planner.answer(new DeterminedPoints(polytope.set, simplex)).stream()
        .sorted(Comparator.comparing(DeterminedPoint::point))
        .toList();
  }

  /** Plans the table or, if that is too long or out of reach, one value. */
  private Outline outline() {
    Optional<BigInteger> pieces = ifInReach(this::pieceBound);
    if (pieces.isPresent()
        && pieces.get().compareTo(BigInteger.valueOf(limits().maxPieces())) <= 0) {
      return polytope.planner.outline(new Levels(polytope.set, region));
    }
    Rational t =
        ifInReach(this::discontinuities).flatMap(Discontinuities::spacing).orElse(Rational.ONE);
    return polytope.planner.outline(new FunctionValues(polytope.set, region, List.of(t)));
  }

  /** Leaves half of the caller's steps for a plan that does without the fact. */
  private static <T> Optional<T> ifInReach(Supplier<T> fact) {
    try {
      return Budget.current() == null
          ? Optional.of(fact.get())
          : new Budget(Budget.left() / 2.0).attempt(fact);
    } catch (LimitExceededException e) {
      return Optional.empty();
    }
  }
}
