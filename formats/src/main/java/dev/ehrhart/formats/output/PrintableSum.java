package dev.ehrhart.formats.output;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.RationalSeries;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Threshold;
import dev.ehrhart.api.Weight;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sum of a weight over a set, for the notations. */
record PrintableSum(LatticeSum sum) implements Printable {
  @Override
  public Region region() {
    return sum.region();
  }

  @Override
  public int dimension() {
    return sum.dimension();
  }

  @Override
  public int ambientDimension() {
    return sum.set().ambientDimension();
  }

  @Override
  public int degree() {
    return sum.degree();
  }

  @Override
  public boolean isWeighted() {
    return !sum.weight().equals(Weight.ONE);
  }

  @Override
  public Rational period() {
    return sum.period();
  }

  @Override
  public Rational volume() {
    return sum.volume();
  }

  @Override
  public List<Piece> pieces(@Nullable Interval window) {
    return window == null ? sum.pieces() : sum.pieces(window);
  }

  @Override
  public CoefficientFunction coefficient(int k, @Nullable Interval window) {
    return window == null ? sum.coefficient(k) : sum.coefficient(k, window);
  }

  @Override
  public QuasiPolynomial integer() {
    return sum.integer();
  }

  @Override
  public RationalSeries series(@Nullable Rational step) {
    return step == null ? sum.series() : sum.series(step);
  }

  @Override
  public Optional<Series> overPeriod(Rational step) {
    return Optional.empty();
  }

  @Override
  public Optional<Point> shift() {
    return sum.shift();
  }

  @Override
  public Optional<List<BigInteger>> hStar() {
    return Optional.empty();
  }

  @Override
  public StepPolynomial formula() {
    return sum.formula();
  }

  @Override
  public Optional<StepExpression> shortFormula() {
    return sum.shortFormula();
  }

  @Override
  public Optional<Threshold> first(BigInteger points) {
    return sum.first(points);
  }
}
