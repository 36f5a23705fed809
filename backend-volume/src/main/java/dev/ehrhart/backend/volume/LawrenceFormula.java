package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.algebra.volumes.Heights;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.volumes.PlacingJob;
import dev.ehrhart.algebra.volumes.Residues;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A volume or an integral from the facets alone, as a signed sum over the vertices of a perturbed,
 * simple polytope. Those are the boundary facets of a triangulation of the dual cone, so no vertex
 * is stored, and the cost is at most the upper bound theorem's for so many facets. See Lawrence,
 * <i>Polytope volume computation</i>.
 *
 * <p>The terms depend on a random direction, and only their sum has a small denominator. So they
 * are added modulo primes. A sample suggests how many, and the heights that the job has met then
 * prove whether those were enough.
 */
final class LawrenceFormula implements Plan<Rational> {
  // A direction with this many bits more than the number of edges is seldom normal to one.
  private static final int SPARE_BITS = 8;
  // The sample misses rare heights, and a second pass costs more than a few primes too many.
  private static final double MARGIN = 1.2;
  // For a volume, so many primes cost half as much as the walk.
  private static final int SPARE_PRIMES = 8;

  private final FacetForms facets;
  private final @Nullable Integrand integrand;
  private final int rank;
  final int degree;
  // Bounds the size of the sum times the determinant of any independent facet forms.
  private final BigInteger bound;

  /** What a sample of the terms suggests. */
  record Forecast(double terms, int primes, double seconds) {}

  /** Takes the weight, or null for the volume. */
  LawrenceFormula(FacetForms facets, @Nullable Integrand integrand) {
    PlacingTree.requireBudgetToSample(facets.forms().size());
    this.facets = facets;
    this.integrand = integrand;
    rank = facets.dimension() + 1;
    degree = integrand == null ? 0 : integrand.degree();
    // The cone up to height 1 lies in the simplex where those forms have a sum of at most the
    // slack.
    BigInteger volume = facets.slack().pow(rank);
    bound =
        integrand == null
            ? volume
            : volume.multiply(
                integrand.bound(integrand.forms().stream().map(facets::size).toList()));
  }

  @Override
  public String method() {
    return VolumeBackend.LAWRENCE;
  }

  @Override
  public double estimateSeconds(double enough) {
    return forecast(enough, 1).seconds;
  }

  @Override
  public Rational run(Runner runner) {
    Forecast forecast = forecast(Double.POSITIVE_INFINITY, 1);
    return run(runner, forecast, directionBits(forecast), null);
  }

  /** Adds up terms whose sum is known to have a denominator. */
  Rational over(BigInteger denominator, Forecast guess, Runner runner) {
    int primes = Residues.primesFor(bound.bitLength() + denominator.bitLength());
    Forecast forecast = new Forecast(guess.terms, primes, guess.seconds * primes / guess.primes);
    return run(runner, forecast, directionBits(forecast), denominator);
  }

  /** Starts from one prime and a direction with so many bits, as a poor forecast would. */
  Rational runFromScratch(Runner runner, int directionBits) {
    return run(runner, new Forecast(1, 1, 0), directionBits, null);
  }

  private int directionBits(Forecast forecast) {
    return Words.bits((long) (forecast.terms * rank)) + SPARE_BITS;
  }

  private Rational run(
      Runner runner, Forecast forecast, int directionBits, @Nullable BigInteger known) {
    Residues residues = new Residues();
    int nextPrime = 0;
    for (int bits = directionBits, needed = forecast.primes; ; ) {
      List<IntVector> carried = carried(bits);
      PlacingTree tree = new PlacingTree(facets.forms(), carried);
      int count = needed - residues.size();
      LawrenceJob job =
          new LawrenceJob(
              tree,
              PlacingJob.cut(tree, forecast.seconds),
              integrand,
              carried.toString(),
              nextPrime,
              count);
      Tally tally = runner.run(job);
      // Either the direction or a prime may be to blame for a zero, so both change.
      nextPrime += count;
      bits += job.collect(tally, residues) ? 0 : SPARE_BITS;
      BigInteger heights =
          known != null ? known : LawrenceJob.heights(tally).commonMultiple(rank, degree);
      needed = Residues.primesFor(bound.bitLength() + heights.bitLength());
      if (residues.size() >= needed) {
        // Heights are those in the lattice dual to the forms, whose index divides any determinant.
        Rational sum = residues.recover(heights.multiply(tree.root().denominator().value()));
        return sum.multiply(
            Rational.of(
                facets.spacing(),
                integrand == null ? Rationals.factorial(rank - 1) : integrand.denominator()));
      }
      // The forecast was too low, so a rival may now be better.
      Budget.require(forecast.terms * (needed - residues.size()) * VolumeTerms.steps(rank - 1));
    }
  }

  /** Returns the height, a direction with so many bits, and the forms of the weight. */
  private List<IntVector> carried(int bits) {
    List<IntVector> carried = new ArrayList<>();
    carried.add(facets.height());
    carried.add(direction(bits));
    if (integrand != null) {
      for (IntVector form : integrand.forms()) {
        carried.add(facets.restrict(form));
      }
    }
    return carried;
  }

  IntVector direction(int bits) {
    Random random = new Random(bits);
    return IntVector.generate(rank, i -> new BigInteger(bits, random));
  }

  /** Takes the share of the digits that the heights allow which the sum is likely to have. */
  Forecast forecast(double enough, double share) {
    PlacingTree tree = new PlacingTree(facets.forms(), List.of(facets.height()));
    double perPrime =
        integrand == null
            ? (double) VolumeTerms.steps(rank - 1) / Budget.STEPS_PER_SECOND
            : rank * CostModel.SECONDS_PER_INTEGRAL_ROW
                + (2.0 * rank + degree) * integrand.secondsPerFactor();
    double leastPerTerm =
        (double) (rank * CostModel.STEPS_PER_ROW_OF_A_TERM) / Budget.STEPS_PER_SECOND + perPrime;
    Heights met = new Heights();
    double terms =
        tree.estimate(
            simplex -> sample(tree, simplex, met), PlacingJob.SAMPLE_WIDTH, enough / leastPerTerm);
    if (terms * leastPerTerm > enough) {
      return new Forecast(terms, 1, terms * leastPerTerm);
    }
    double bits = share * met.forecastBits(terms, rank, degree);
    int primes =
        Residues.primesFor(bound.bitLength() + MARGIN * bits)
            + (integrand == null ? SPARE_PRIMES : 0);
    double perTerm = leastPerTerm + (primes - 1) * perPrime;
    double seconds =
        PlacingJob.estimate(
            tree,
            simplex ->
                PlacingJob.pivotSeconds(tree, simplex)
                    + perTerm * sample(tree, simplex, new Heights()),
            enough);
    return new Forecast(Math.max(terms, seconds / perTerm), primes, seconds);
  }

  /** Counts the terms of a simplex, and notes their heights. */
  private static int sample(PlacingTree tree, Tableau simplex, Heights met) {
    int terms = 0;
    for (int row = 0; row < simplex.rank(); row++) {
      if (tree.isBoundary(simplex, row)) {
        met.add(LawrenceJob.height(tree, simplex, row), 1);
        terms++;
      }
    }
    return terms;
  }
}
