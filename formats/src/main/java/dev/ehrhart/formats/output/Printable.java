package dev.ehrhart.formats.output;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.RationalSeries;
import dev.ehrhart.api.Region;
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

  RationalSeries series();

  /** Returns the n + 1 entries of the h*-vector, if this is known to count a lattice polytope. */
  Optional<List<BigInteger>> hStar();

  StepPolynomial formula();

  Optional<Threshold> first(BigInteger points);

  default boolean isInterior() {
    return region() == Region.INTERIOR;
  }
}
