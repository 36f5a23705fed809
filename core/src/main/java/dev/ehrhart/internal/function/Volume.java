package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.levels.LevelCounts;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.geometry.Flattening;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The relative volume: from a triangulation while that is short, and otherwise from values of L.
 */
final class Volume {
  // In entries of pivots: a few seconds.
  private static final double MAX_WORK = 1e9;
  private static final int SAMPLE_WIDTH = 4;

  private Volume() {}

  static Rational of(Solver solver, Region region) {
    if (solver.isEmpty()) {
      return Rational.ZERO;
    }
    int dimension = solver.polytope().dimension();
    Rational factorial = Rational.of(Rationals.factorial(dimension));
    if (!solver.knowsLevels(region)) {
      Flattening flat = solver.flattening();
      PlacingTree tree = new PlacingTree(flat.image().rays(), List.of());
      if (tree.estimate(simplex -> (dimension + 1.0) * (tree.size() + 50), SAMPLE_WIDTH, MAX_WORK)
          <= MAX_WORK) {
        return normalized(tree, dimension).multiply(flat.scale().pow(dimension)).divide(factorial);
      }
    }
    // The paper's volume sum: the counts on any piece of the lattice add up to n!·d^n·vol.
    Rational period = solver.polytope().period();
    List<Rational> multiples = new ArrayList<>();
    for (int q = 0; q <= dimension; q++) {
      multiples.add(period.multiply(Rational.of(q)));
    }
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger count :
        LevelCounts.fromValues(solver.values(region, multiples), dimension, 0, 1)) {
      sum = sum.add(count);
    }
    return Rational.of(sum).divide(factorial.multiply(period.pow(dimension)));
  }

  private static Rational normalized(PlacingTree tree, int dimension) {
    Rational sum = Rational.ZERO;
    for (Tableau simplex : tree.subtree(tree.root())) {
      BigInteger heights = BigInteger.ONE;
      for (IntVector vertex : tree.vectors(simplex)) {
        heights = heights.multiply(vertex.get(dimension));
      }
      sum = sum.add(Rational.of(simplex.denominator().value(), heights));
    }
    return sum;
  }
}
