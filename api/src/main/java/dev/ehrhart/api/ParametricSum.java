package dev.ehrhart.api;

import java.util.List;

/**
 * The number of lattice points of a {@link ParametricSet}, or the sum of a weight over them, as a
 * function of the parameters. Instances are safe to share between threads. Do not implement this
 * interface: it may gain methods.
 */
public interface ParametricSum {
  /** Returns the family of sets. */
  ParametricSet set();

  /** Returns the weight, a polynomial in the variables followed by the parameters. */
  Weight weight();

  /**
   * Returns the sum for one rational value of each parameter. It needs no chambers.
   *
   * @throws InvalidInputException if the set is unbounded there
   */
  Rational at(Point parameters);

  /**
   * Returns the sum for one exact expression for each parameter, such as {@code 10*sqrt(2)}.
   *
   * @throws InvalidInputException if the weight depends on an irrational one
   * @throws LimitExceededException if a lattice point cannot be told from the boundary
   */
  default Rational atExpressions(List<String> parameters) {
    throw new UnsupportedOperationException("this sum takes only rational parameters");
  }

  /** Returns disjoint chambers, exact at every real parameter. Outside them the sum is 0. */
  List<Chamber> chambers();

  /** Returns the same for integer parameters only, which is shorter. No condition is strict. */
  List<Chamber> integerChambers();

  /**
   * Returns disjoint chambers of real parameters, with a polynomial on each for the integral of the
   * weight. It is taken in the highest dimension that a member has, so a flatter one has the volume
   * 0.
   *
   * @throws InvalidInputException if the set has locals, or is unbounded for some parameters
   */
  default List<Chamber> volumeChambers() {
    throw new UnsupportedOperationException("this sum has no volumes");
  }

  /**
   * Returns Σ L(p)·z^(p − s) over the integers p ≥ s, for one parameter p and s = {@link
   * #seriesShift}.
   *
   * @throws InvalidInputException if there are more parameters, or p has no lower bound
   */
  RationalSeries series();

  /** Returns the least integer p with a nonzero sum if that is negative, and otherwise 0. */
  int seriesShift();
}
