package dev.ehrhart.internal.function;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Threshold;
import dev.ehrhart.internal.expression.StandIn;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.work.Workshop;
import dev.ehrhart.spi.internal.Lazy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The function of one region of a polytope. It keeps each result that has been asked for. */
public final class LazyFunction implements EhrhartFunction {
  private final Solver solver;
  private final Region region;
  private final Lazy<LazyFunction> interior;
  private final Lazy<Table> table;
  private final Lazy<Series> series;
  private final Lazy<Rational> volume;

  private LazyFunction(Solver solver, Region region) {
    this.solver = solver;
    this.region = region;
    interior =
        new Lazy<>(
            () -> region == Region.INTERIOR ? this : new LazyFunction(solver, Region.INTERIOR));
    table = new Lazy<>(() -> Table.of(solver, region));
    series = new Lazy<>(() -> IntegerDilations.series(solver, region));
    volume = new Lazy<>(() -> Volume.of(solver, region));
  }

  /** Returns the function of the closed polytope. */
  public static EhrhartFunction of(
      RationalPolytope polytope, Choices choices, Limits limits, Workshop workshop) {
    return new LazyFunction(new Solver(polytope, choices, limits, workshop), Region.CLOSED);
  }

  @Override
  public Polytope polytope() {
    return solver.polytope();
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
    return solver.values(region, List.copyOf(dilations));
  }

  @Override
  public List<BigInteger> atEach(List<String> dilations) {
    List<Rational> standIns = new ArrayList<>();
    for (String t : dilations) {
      CancelledException.throwIfInterrupted();
      standIns.add(StandIn.of(t, solver::breakpoints));
    }
    return at(standIns);
  }

  @Override
  public List<Piece> pieces() {
    return table.get();
  }

  @Override
  public List<Piece> pieces(Interval window) {
    return Table.coversPeriod(window, polytope().period())
        ? pieces()
        : Table.of(solver, region, window);
  }

  @Override
  public BigInteger pieceBound() {
    return solver.pieceBound();
  }

  @Override
  public CoefficientFunction coefficient(int k) {
    if (k < 0) {
      throw new InvalidInputException("there is no coefficient c_" + k + ": the index starts at 0");
    }
    return new Coefficient(pieces(), k, polytope().period(), region);
  }

  @Override
  public StepFunction levels() {
    return solver.levels(region);
  }

  @Override
  public void forEachDeterminedSet(BiConsumer<Simplex, List<DeterminedPoint>> action) {
    if (!solver.isEmpty()) {
      solver.simplices(region).stream()
          .forEachOrdered(simplex -> action.accept(simplex, solver.points(simplex)));
    }
  }

  @Override
  public QuasiPolynomial integer() {
    return IntegerDilations.quasiPolynomial(solver, series());
  }

  @Override
  public Series series() {
    return series.get();
  }

  @Override
  public Rational volume() {
    return volume.get();
  }

  @Override
  public StepPolynomial formula() {
    return solver.formula(region);
  }

  @Override
  public Optional<Threshold> first(BigInteger points) {
    return FirstDilation.of(solver, region, table::get, points);
  }

  @Override
  public String method() {
    return solver.method(region);
  }

  @Override
  public String toString() {
    return (region == Region.CLOSED ? "L(P,t)" : "L(int P,t)") + " for P = " + polytope();
  }
}
