package dev.ehrhart.spi.internal;

import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Plan;
import java.util.List;

/**
 * What the cones at the vertices give besides counts. The polytope has full dimension n ≥ 1.
 *
 * <p>A weight's forms have n + 1 entries. The last multiplies ⌈rate·t⌉, which is what a change of
 * coordinates leaves of a polytope whose affine hull misses the origin.
 */
public interface ConeCounter {
  /**
   * Plans the terms of some simplicial cones in R^n, n ≥ 0, each given by its inner normals. Those
   * of the vertex cones of any one polytope add up to the sum of the weight over it.
   *
   * @param width the number of entries of the weight's forms, of which all after the first n are
   *     fixed
   */
  Plan<List<List<ApexTerm>>> apexTerms(List<List<Point>> cones, Weight weight, int width);

  /**
   * Plans the sum of a weight over the lattice points, at distinct t in ascending order, for each
   * of which rate·t is an integer.
   */
  Plan<List<Rational>> sums(
      Polytope polytope, Weight weight, Rational rate, List<Rational> dilations);

  /** Plans that sum as a closed form for every real t. */
  Plan<StepPolynomial> sumFormula(Polytope polytope, Weight weight, Rational rate);

  /** Plans c_k of the count, for 0 ≤ k ≤ n, from the faces of codimension at most n − k. */
  Plan<PeriodicPolynomial> coefficient(Polytope polytope, int k);

  /** Plans the same coefficient at some t in any order, without its formula. */
  Plan<List<Rational>> coefficientValues(Polytope polytope, int k, List<Rational> dilations);

  /**
   * Plans the sum of z^x over the lattice points x of the cones at the vertices, with each apex v
   * moved to t·v. For t &gt; 0 that is the sum over tP. The terms are in no particular order.
   */
  Plan<GeneratingFunction> generatingFunction(Polytope polytope, Rational t);
}
