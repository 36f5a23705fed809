package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sum L(t) of a {@link Weight} over the lattice points in the dilations of a {@link
 * PolyhedralSet}. With {@link Weight#ONE} it counts them.
 *
 * <p>It is a real quasi-polynomial like an {@link EhrhartFunction}, whose methods of the same name
 * say more, but its values may be fractions. Instances are safe to share between threads. Do not
 * implement this interface: it may gain methods.
 */
public interface LatticeSum {
  /** Returns the set. */
  PolyhedralSet set();

  /** Returns the weight. */
  Weight weight();

  /** Tells whether this is the sum over the set as it was given, or over its relative interior. */
  Region region();

  /**
   * Returns the sum over the relative interior.
   *
   * @throws InvalidInputException if the set has a union or a ≠
   */
  LatticeSum interior();

  /**
   * Returns the sum over the translates t·S + V of the set S, for a fixed vector V. It has the same
   * period, and no {@link #coefficientFormula}. Shifts add up.
   *
   * @throws InvalidInputException if V has another number of coordinates, or the set has locals
   */
  default LatticeSum shifted(Point shift) {
    throw new UnsupportedOperationException("this sum has no translates");
  }

  /** Returns V, if this sum is {@link #shifted} by a vector other than 0. */
  default Optional<Point> shift() {
    return Optional.empty();
  }

  /** Returns n, the highest dimension of a part of the set, or −1 if that is empty. */
  int dimension();

  /** Returns the highest k for which there is a c_k: n plus the weight's degree, or −1. */
  int degree();

  /**
   * Returns a period d of the coefficient functions. For a convex set it is that of its closure.
   */
  Rational period();

  /**
   * Returns L(t). For t &lt; 0, and at t = 0 unless the set is one closed polytope, it is no sum.
   */
  Rational at(Rational t);

  /** Returns L(t). */
  Rational at(long t);

  /** Returns L(t) for an exact expression, such as {@code 10*sqrt(2)}. */
  Rational at(String t);

  /** Returns L at each t, for far less than separate calls cost. */
  List<Rational> at(List<Rational> dilations);

  /** Returns L at each exact expression. */
  List<Rational> atEach(List<String> dilations);

  /** Returns the maximal pieces of one period, each with c_0 up to the {@link #degree}. */
  List<Piece> pieces();

  /** Returns the pieces that the t of a window fall in. */
  List<Piece> pieces(Interval window);

  /** Returns c_k, for k ≥ 0. */
  CoefficientFunction coefficient(int k);

  /** Returns c_k on just the remainders of the t of a window. */
  CoefficientFunction coefficient(int k, Interval window);

  /**
   * Returns c_k at each t, however long the period is. For the count of a simplex and a fixed n − k
   * that takes a time polynomial in n.
   */
  List<Rational> coefficientAt(int k, List<Rational> dilations);

  /** Returns c_k in closed form. */
  PeriodicPolynomial coefficientFormula(int k);

  /** Returns the quasi-polynomial for integer t, with its least period. */
  QuasiPolynomial integer();

  /**
   * Returns the series of the true sums at the integers t ≥ 0, or t ≥ 1 for the interior. At t = 0
   * the origin counts if the set is not empty and its conditions hold there with all constants 0.
   */
  RationalSeries series();

  /**
   * Returns the same for t = k·step, with z^k in place of z^t.
   *
   * @throws InvalidInputException unless the step is positive
   */
  default RationalSeries series(Rational step) {
    throw new UnsupportedOperationException("this sum has no series with a step");
  }

  /**
   * Returns the infimum of the real t ≥ 0 at which another sum of the library has another value, or
   * nothing if there is no such t. At t = 0 the values are those of the {@link #series()}.
   */
  default Optional<Threshold> firstDifference(LatticeSum other) {
    throw new UnsupportedOperationException("this sum cannot be compared");
  }

  /** Returns the same for the integers t ≥ 0. */
  default Optional<Threshold> firstIntegerDifference(LatticeSum other) {
    throw new UnsupportedOperationException("this sum cannot be compared");
  }

  /** Returns a closed form for all real t. */
  StepPolynomial formula();

  /**
   * Returns the {@link #formula} as one expression in the parameter t, if it has a shorter one: a
   * polynomial in floors and ceilings, or a product of such.
   */
  default Optional<StepExpression> shortFormula() {
    return Optional.empty();
  }

  /** Returns the sum of the relative volumes of the parts of dimension n, whatever the weight. */
  Rational volume();

  /** Returns the integral of the weight at t = 1, by the measure of the {@link #volume}. */
  Rational integral();

  /**
   * Returns where t &gt; 0 first gives at least so many points, or nothing if no t does.
   *
   * @throws InvalidInputException if there is a weight
   */
  Optional<Threshold> first(BigInteger points);

  /** Returns the lattice points at an exact expression t ≥ 0, lazily and in lexicographic order. */
  Stream<Point> points(String t);

  /** Draws some of the {@link #points} exactly uniformly, with replacement, whatever the weight. */
  Stream<Point> sample(String t, long count, long seed);

  /**
   * Draws some of the {@link #points} with exactly the chances of a distribution.
   *
   * @throws InvalidInputException if the set has no such distribution
   */
  default Stream<Point> sample(String t, long count, long seed, Distribution distribution) {
    if (distribution != Distribution.UNIFORM) {
      throw new BackendUnavailableException("this sum has only uniform samples");
    }
    return sample(t, count, seed);
  }

  /** Returns the sum of z^x over the {@link #points} as a short sum, whatever the weight. */
  GeneratingFunction generatingFunction(String t);

  /** Shows, for people, how the value at one period would be computed, as an indented tree. */
  List<String> plan();
}
