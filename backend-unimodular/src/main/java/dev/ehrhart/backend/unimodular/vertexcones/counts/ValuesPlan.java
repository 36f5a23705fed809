package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.modular.ChineseRemainder;
import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeKey;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeSplit;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Corners;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Survey;
import dev.ehrhart.backend.unimodular.vertexcones.cones.WeightPowers;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values of L, or the numerators of weighted sums, from the vertex cones: modulo enough primes for
 * a proven bound, and again with other primes and directions in the rare case that a direction is
 * orthogonal to a ray.
 */
public final class ValuesPlan implements Plan<List<BigInteger>> {

  private final WeightPowers weight;
  private final @Nullable IntVector translation;
  private final List<Rational> dilations;
  private final IntToLongFunction primeSource;
  private final Lazy<Corners> corners;
  private final Lazy<BigInteger> bound;
  private @Nullable Survey survey;

  /** Takes dilations in ascending order, and a sequence of distinct primes above 2^12. */
  public ValuesPlan(
      Polytope polytope,
      WeightPowers weight,
      List<Rational> dilations,
      IntToLongFunction primeSource) {
    this(new Lazy<>(() -> new Corners(polytope)), weight, null, dilations, primeSource);
  }

  /** Plans the counts of t·P + shift. The bounds on those of t·P hold for them too. */
  public ValuesPlan(Polytope polytope, Point shift, List<Rational> dilations) {
    this(
        new Lazy<>(() -> new Corners(polytope)),
        new WeightPowers(shift.dimension()),
        Homogeneous.of(List.of(shift)).get(0),
        dilations,
        index -> PrimeField.largest(index).prime());
  }

  /** Plans a count. */
  public ValuesPlan(Corners corners, List<Rational> dilations) {
    this(corners, new WeightPowers(corners.dimension()), null, dilations);
  }

  ValuesPlan(
      Corners corners,
      WeightPowers weight,
      @Nullable IntVector translation,
      List<Rational> dilations) {
    this(
        new Lazy<>(() -> corners),
        weight,
        translation,
        dilations,
        index -> PrimeField.largest(index).prime());
  }

  private ValuesPlan(
      Lazy<Corners> corners,
      WeightPowers weight,
      @Nullable IntVector translation,
      List<Rational> dilations,
      IntToLongFunction primeSource) {
    this.corners = corners;
    this.weight = weight;
    this.translation = translation;
    this.dilations = dilations;
    this.primeSource = primeSource;
    bound =
        new Lazy<>(
            () -> {
              List<Point> vertices = new ArrayList<>();
              for (IntVector vertex : corners.get().vertices()) {
                CancelledException.throwIfInterrupted();
                vertices.add(vertex.dehomogenize());
              }
              Rational reach = reach(dilations);
              return bound(vertices, reach).multiply(weight.bound(vertices, reach));
            });
  }

  /** Returns the greatest size among ascending dilations. */
  static Rational reach(List<Rational> dilations) {
    return Collections.max(
        List.of(dilations.get(0).abs(), dilations.get(dilations.size() - 1).abs()));
  }

  @Override
  public String method() {
    return ConeSplit.METHOD;
  }

  @Override
  public double estimateSeconds(double enough) {
    double evaluation = evaluationSeconds();
    if (evaluation > enough) {
      return evaluation;
    }
    Survey sampled = survey(enough - evaluation, true);
    survey = sampled.seconds <= enough - evaluation ? sampled : null;
    return evaluation + sampled.seconds;
  }

  @Override
  public double estimateBytes() {
    return (double) dilations.size()
            * primes(0).length
            * (CostModel.BYTES_PER_RESIDUE + Long.BYTES * weight.order())
        + weight.tabled() * CostModel.BYTES_PER_RESIDUE;
  }

  @Override
  public List<BigInteger> run(Runner runner) {
    return run(runner, split());
  }

  List<BigInteger> run(Runner runner, ConeSplit split) {
    return finish(runner.run(job(0, split)), runner, split);
  }

  /**
   * Returns the values from the tally of the first job, or from later jobs if that was degenerate.
   */
  List<BigInteger> finish(Tally first, Runner runner, ConeSplit split) {
    int used = 0;
    Tally tally = first;
    while (!ConeKey.DEGENERATE.in(tally).isEmpty()) {
      used += primes(used).length;
      tally = runner.run(job(used, split));
    }
    return recover(tally, primes(used), bound.get());
  }

  ConeSplit split() {
    Survey sizes = survey != null ? survey : survey(Double.POSITIVE_INFINITY, true);
    return ConeSplit.of(corners.get(), sizes, evaluationSeconds()).withTraces();
  }

  /** Returns the split of the releases without traces. */
  ConeSplit plainSplit() {
    return ConeSplit.of(
        corners.get(), survey(Double.POSITIVE_INFINITY, false), evaluationSeconds());
  }

  /** Returns the job that follows the use of so many primes. */
  VertexConeJob job(int used, ConeSplit split) {
    return new VertexConeJob(
        corners.get(), weight, translation, dilations, primes(used), used, split);
  }

  private Survey survey(double enough, boolean traces) {
    long[] primes = primes(0);
    Map<Rational, Balance> byPeriod = new HashMap<>();
    IntFunction<Balance> balance =
        vertex ->
            byPeriod.computeIfAbsent(
                corners.get().period(vertex), period -> balance(vertex, primes, traces));
    return new Survey(corners.get(), balance, vertex -> balance.apply(vertex).splitter(), enough);
  }

  private Balance balance(int vertex, long[] primes, boolean traces) {
    Schedule schedule =
        new Schedule(
            corners.get().period(vertex),
            weight.rate(),
            dilations.toArray(new Rational[0]),
            List.of());
    return VertexConeJob.balance(weight, schedule.phases.length, primes, traces);
  }

  private double evaluationSeconds() {
    Corners all = corners.get();
    int primes = primes(0).length;
    return CostModel.evaluation(dilations.size(), all.size(), primes, weight.order())
        + CostModel.weightFactors(weight.tabled(), all.size(), primes, weight.order());
  }

  /** Returns a bound on |L(t)| for |t| ≤ reach: the lattice points of a box, or of a simplex. */
  private static BigInteger bound(List<Point> vertices, Rational reach) {
    int dimension = vertices.get(0).dimension();
    Rational[] lowest = vertices.get(0).coordinates().toArray(new Rational[0]);
    Rational[] highest = lowest.clone();
    Point ones = Point.of(Collections.nCopies(dimension, Rational.ONE));
    Rational highestSum = ones.dot(vertices.get(0));
    for (Point vertex : vertices) {
      // Two comparisons, a product and a sum for each coordinate.
      CostModel.spend(CostModel.SERIES_TERM * 4 * dimension);
      for (int i = 0; i < dimension; i++) {
        lowest[i] = vertex.get(i).compareTo(lowest[i]) < 0 ? vertex.get(i) : lowest[i];
        highest[i] = vertex.get(i).compareTo(highest[i]) > 0 ? vertex.get(i) : highest[i];
      }
      Rational sum = vertex.dot(ones);
      highestSum = sum.compareTo(highestSum) > 0 ? sum : highestSum;
    }
    BigInteger box = BigInteger.ONE;
    for (int i = 0; i < dimension; i++) {
      box =
          box.multiply(highest[i].subtract(lowest[i]).multiply(reach).floor().add(BigInteger.ONE));
    }
    BigInteger side =
        highestSum.subtract(ones.dot(Point.of(List.of(lowest)))).multiply(reach).floor();
    return box.min(Rationals.binomial(side.add(BigInteger.valueOf(dimension)), dimension));
  }

  /** Returns the next primes whose product exceeds twice the bound. */
  private long[] primes(int first) {
    long[] primes = new long[0];
    for (BigInteger product = BigInteger.ONE; product.compareTo(bound.get().shiftLeft(1)) <= 0; ) {
      CancelledException.throwIfInterrupted();
      primes = Arrays.copyOf(primes, primes.length + 1);
      primes[primes.length - 1] = primeSource.applyAsLong(first + primes.length - 1);
      product = product.multiply(BigInteger.valueOf(primes[primes.length - 1]));
    }
    return primes;
  }

  /** Returns the values whose residues a tally holds, and whose size has a bound. */
  static List<BigInteger> recover(Tally tally, long[] primes, BigInteger bound) {
    ChineseRemainder remainders = new ChineseRemainder(primes);
    List<List<BigInteger>> sums = new ArrayList<>();
    for (long prime : primes) {
      sums.add(ConeKey.residues(prime).in(tally));
    }
    List<BigInteger> values = new ArrayList<>();
    for (int s = 0; s < sums.get(0).size(); s++) {
      CostModel.spend(CostModel.DILATION * primes.length);
      List<BigInteger> column = new ArrayList<>();
      for (List<BigInteger> sum : sums) {
        column.add(sum.get(s));
      }
      BigInteger value = remainders.recover(column);
      if (value.abs().compareTo(bound) > 0) {
        throw new IllegalStateException("the vertex cones add up to more than the proven bound");
      }
      values.add(value);
    }
    return values;
  }
}
