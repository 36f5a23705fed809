package dev.ehrhart.algebra.volumes;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds up the normalized volumes of the simplices of dP, which are integers. */
public final class DeterminantJob extends PlacingJob {
  private static final long serialVersionUID = 1L;
  private static final String SUM = "volume";

  private final Rational period;
  private final IntVector heights;

  private DeterminantJob(PlacingTree tree, Rational period, int cut) {
    super(tree, cut);
    this.period = period;
    heights = tree.coordinate(tree.generic().size() - 1);
  }

  /** Takes the tree of the homogenised vertices of a full-dimensional polytope, and its period. */
  public static DeterminantJob of(PlacingTree tree, Rational period) {
    // A unit starts with whole pivots, so those set its size.
    double seconds =
        estimate(tree, simplex -> pivotSeconds(tree, simplex), Double.POSITIVE_INFINITY);
    return new DeterminantJob(tree, period, cut(tree, seconds));
  }

  public static double estimateSeconds(PlacingTree tree, double enough) {
    return estimate(
        tree,
        simplex ->
            WordWalk.fits(simplex)
                ? (double) WordWalk.steps(simplex.rank(), tree.size()) / Budget.STEPS_PER_SECOND
                : pivotSeconds(tree, simplex),
        enough);
  }

  /** Returns the volume of P. */
  public Rational volume(Runner runner) {
    int dimension = tree.generic().size() - 1;
    return Rational.of(runner.run(this).get(SUM).get(0), Rationals.factorial(dimension))
        .divide(period.pow(dimension));
  }

  @Override
  public Tally run(int[] basis) {
    // A determinant is the normalized volume times the denominators of the vertices.
    Map<BigInteger, BigInteger> inWords = WordWalk.sums(tree.simplex(basis), cut, heights);
    Map<BigInteger, BigInteger> byDenominator = inWords == null ? new HashMap<>() : inWords;
    if (inWords == null) {
      walk(
          basis,
          simplex ->
              byDenominator.merge(
                  denominator(simplex), simplex.denominator().value(), BigInteger::add));
    }
    Rational sum = Rational.ZERO;
    for (Map.Entry<BigInteger, BigInteger> part : byDenominator.entrySet()) {
      sum = sum.add(Rational.of(part.getValue(), part.getKey()));
    }
    return Tally.empty().add(SUM, List.of(sum.multiply(period.pow(basis.length - 1)).numerator()));
  }

  private BigInteger denominator(Tableau simplex) {
    BigInteger product = BigInteger.ONE;
    for (int row = 0; row < simplex.rank(); row++) {
      product = product.multiply(heights.get(simplex.basic(row)));
    }
    return product;
  }

  @Override
  public String phase() {
    return "volume";
  }

  @Override
  public String subject() {
    return "determinants 1 " + tree;
  }

  @Override
  public DeterminantJob withSplit(String split) {
    return new DeterminantJob(tree, period, Integer.parseInt(split));
  }
}
