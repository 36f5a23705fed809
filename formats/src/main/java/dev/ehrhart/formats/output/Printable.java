package dev.ehrhart.formats.output;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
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
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the notations write: the count of a polytope, or the sum of a weight over a set. */
interface Printable {
  Region region();

  int dimension();

  int ambientDimension();

  /** Returns the highest k for which there is a c_k. */
  int degree();

  /** Tells whether values may be fractions. */
  boolean isWeighted();

  Rational period();

  Rational volume();

  List<Piece> pieces(@Nullable Interval window);

  CoefficientFunction coefficient(int k, @Nullable Interval window);

  QuasiPolynomial integer();

  /** Returns the series for the integers, or for the multiples of a step. */
  RationalSeries series(@Nullable Rational step);

  /** Returns the series with a step over (1 − z^m)^(n+1), if this is a polytope and m is small. */
  Optional<Series> overPeriod(Rational step);

  /** Returns V, if this is about t·P + V. */
  Optional<Point> shift();

  /** Returns the n + 1 entries of the h*-vector, if this is known to count a lattice polytope. */
  Optional<List<BigInteger>> hStar();

  StepPolynomial formula();

  Optional<StepExpression> shortFormula();

  Optional<Threshold> first(BigInteger points);

  default boolean isInterior() {
    return region() == Region.INTERIOR;
  }
}
