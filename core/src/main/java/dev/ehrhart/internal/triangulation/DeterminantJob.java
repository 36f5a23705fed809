package dev.ehrhart.internal.triangulation;

import dev.ehrhart.algebra.cones.DepthFirst;
import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import dev.ehrhart.spi.internal.TunedJob;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds up the normalized volumes of the simplices of dP, which are integers.
 *
 * <p>The first vertices, up to a cut, have a coarse triangulation. A unit is one of its simplices,
 * by its columns, with all that later vertices hang on it.
 */
public final class DeterminantJob implements TunedJob<int[]> {
  private static final long serialVersionUID = 1L;
  private static final String SUM = "volume";
  private static final int SAMPLE_WIDTH = 4;

  // For each row of a pivot, and for each entry, on one core.
  private static final double SECONDS_PER_ROW = 60e-9;
  private static final double SECONDS_PER_ENTRY = 2.5e-9;

  private static final double SECONDS_PER_UNIT = 0.01;
  // Beyond this many, a unit may grow to a second.
  private static final double ENOUGH_UNITS = 500;

  private final PlacingTree tree;
  private final Rational period;
  private final int cut;

  private DeterminantJob(PlacingTree tree, Rational period, int cut) {
    this.tree = tree;
    this.period = period;
    this.cut = cut;
  }

  /** Takes the tree of the homogenised vertices of a full-dimensional polytope, and its period. */
  public static DeterminantJob of(PlacingTree tree, Rational period) {
    double seconds = estimateSeconds(tree, Double.POSITIVE_INFINITY);
    int[] cut = {0};
    tree.estimate(
        simplex -> {
          cut[0] = PlacingTree.newest(simplex);
          return 1;
        },
        SAMPLE_WIDTH,
        Math.min(seconds / SECONDS_PER_UNIT, ENOUGH_UNITS + seconds));
    return new DeterminantJob(tree, period, cut[0]);
  }

  public static double estimateSeconds(PlacingTree tree, double enough) {
    return tree.estimate(
        simplex -> simplex.rank() * (SECONDS_PER_ROW + tree.size() * SECONDS_PER_ENTRY),
        SAMPLE_WIDTH,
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
    Map<BigInteger, BigInteger> byDenominator = new HashMap<>();
    Tableau coarse = tree.simplex(basis);
    add(coarse, byDenominator);
    for (Tableau child : tree.children(coarse, cut + 1, tree.size())) {
      for (Tableau simplex : tree.subtree(child)) {
        add(simplex, byDenominator);
      }
    }
    Rational sum = Rational.ZERO;
    for (Map.Entry<BigInteger, BigInteger> part : byDenominator.entrySet()) {
      sum = sum.add(Rational.of(part.getValue(), part.getKey()));
    }
    return Tally.empty().add(SUM, List.of(sum.multiply(period.pow(basis.length - 1)).numerator()));
  }

  private void add(Tableau simplex, Map<BigInteger, BigInteger> byDenominator) {
    BigInteger denominator = BigInteger.ONE;
    for (IntVector vertex : tree.vectors(simplex)) {
      denominator = denominator.multiply(vertex.get(simplex.rank() - 1));
    }
    byDenominator.merge(denominator, simplex.denominator().value(), BigInteger::add);
  }

  @Override
  public Stream<int[]> units() {
    return DepthFirst.stream(tree.root(), simplex -> tree.children(simplex, 0, cut))
        .map(Tableau::basis);
  }

  @Override
  public long estimatedUnits() {
    return Math.round(tree.estimate(simplex -> 1, SAMPLE_WIDTH, Double.POSITIVE_INFINITY, cut));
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
  public String fingerprint() {
    return subject() + " " + cut;
  }

  @Override
  public String split() {
    return Integer.toString(cut);
  }

  @Override
  public DeterminantJob withSplit(String split) {
    return new DeterminantJob(tree, period, Integer.parseInt(split));
  }

  @Override
  public Share share(int[] basis) {
    return new Share(
        Arrays.toString(IntStream.of(basis).sorted().toArray()) + " and beyond " + cut, 0, 1);
  }
}
