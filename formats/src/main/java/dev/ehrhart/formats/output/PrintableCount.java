package dev.ehrhart.formats.output;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.LimitExceededException;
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
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The function of a polytope, for the notations. */
record PrintableCount(EhrhartFunction function) implements Printable {
  @Override
  public Region region() {
    return function.region();
  }

  @Override
  public int dimension() {
    return function.polytope().dimension();
  }

  @Override
  public int ambientDimension() {
    return function.polytope().ambientDimension();
  }

  @Override
  public int degree() {
    return dimension();
  }

  @Override
  public boolean isWeighted() {
    return false;
  }

  @Override
  public Rational period() {
    return function.polytope().period();
  }

  @Override
  public Rational volume() {
    return function.volume();
  }

  @Override
  public List<Piece> pieces(@Nullable Interval window) {
    return window == null ? function.pieces() : function.pieces(window);
  }

  @Override
  public CoefficientFunction coefficient(int k, @Nullable Interval window) {
    return window == null ? function.coefficient(k) : function.coefficient(k, window);
  }

  @Override
  public QuasiPolynomial integer() {
    return function.integer();
  }

  @Override
  public RationalSeries series(@Nullable Rational step) {
    return RationalSeries.of(
        step == null ? function.series() : function.series(step), BigInteger.ONE);
  }

  @Override
  public Optional<Series> overPeriod(Rational step) {
    try {
      return Optional.of(function.hStar(step));
    } catch (LimitExceededException tooLong) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<Point> shift() {
    return Optional.empty();
  }

  @Override
  public Optional<List<BigInteger>> hStar() {
    try {
      if (isInterior()
          || !function.series().denominator().keySet().equals(Set.of(1))
          || !period().inverse().isInteger()) {
        return Optional.empty();
      }
    } catch (LimitExceededException hullOutOfReach) {
      return Optional.empty();
    }
    List<BigInteger> entries = new ArrayList<>(function.series().numerator());
    entries.addAll(Collections.nCopies(dimension() + 1 - entries.size(), BigInteger.ZERO));
    return Optional.of(entries);
  }

  @Override
  public StepPolynomial formula() {
    return function.formula();
  }

  @Override
  public Optional<StepExpression> shortFormula() {
    return function.shortFormula();
  }

  @Override
  public Optional<Threshold> first(BigInteger points) {
    return function.first(points);
  }
}
