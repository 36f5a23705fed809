package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeKey;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeSplit;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Corners;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Orbits;
import dev.ehrhart.backend.unimodular.vertexcones.cones.RootsOfUnity;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Survey;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values of L by a {@link OrbitJob}, with the polytope's symmetry if looking for it pays. Values of
 * over 300 digits, and a direction that is orthogonal to a ray, are left to a {@link ValuesPlan}.
 */
public final class CountPlan implements Plan<List<BigInteger>> {
  // The search for symmetry may take this share of the work, and of a JVM's start besides.
  private static final double SEARCH_SHARE = 0.05;
  private static final int VERTICES_PER_PERIOD = 16;
  // Every vertex still needs its own series, so symmetry seldom gains more than this factor.
  private static final double MOST_GAIN = 4;
  // Twice this bound is below the product of all the primes.
  private static final double MAX_BOUND = 1e300;

  private final Lazy<Corners> corners;
  private final List<Rational> dilations;

  private @Nullable Groundwork groundwork;

  /** Takes dilations in ascending order. */
  public CountPlan(Lazy<Corners> corners, List<Rational> dilations) {
    this.corners = corners;
    this.dilations = dilations;
  }

  @Override
  public String method() {
    return ConeSplit.METHOD;
  }

  @Override
  public double estimateSeconds(double enough) {
    Groundwork known = groundwork();
    return known.plain != null ? known.plain.estimateSeconds(enough) : known.estimate(enough);
  }

  @Override
  public double estimateBytes() {
    Groundwork known = groundwork();
    return known.plain != null
        ? known.plain.estimateBytes()
        : (double) dilations.size()
            * known.primes.length
            * (CostModel.BYTES_PER_RESIDUE + 2 * Long.BYTES * known.corners.dimension());
  }

  @Override
  public List<BigInteger> run(Runner runner) {
    Groundwork known = groundwork();
    if (known.plain != null) {
      return known.plain.run(runner);
    }
    known.estimate(Double.POSITIVE_INFINITY);

    Orbits orbits = Objects.requireNonNull(known.orbits);
    return run(
        runner,
        orbits,
        ConeSplit.of(known.corners, Objects.requireNonNull(known.survey), known.evaluation(orbits))
            .withTraces());
  }

  List<BigInteger> run(Runner runner, Orbits orbits, ConeSplit split) {
    Groundwork known = groundwork();
    Tally tally =
        runner.run(new OrbitJob(known.corners, orbits, dilations, known.primes.length, split));
    if (ConeKey.DEGENERATE.in(tally).isEmpty()
        && !ConeKey.residues(known.primes[0]).in(tally).isEmpty()) {
      return ValuesPlan.recover(
          tally, known.primes, BigInteger.ONE.shiftLeft(Math.getExponent(known.bound) + 1));
    }
    // The tally is degenerate, or comes from a checkpoint that held the other job.
    ValuesPlan plain = new ValuesPlan(known.corners, dilations);
    return plain.finish(tally, runner, plain.split());
  }

  /** Returns the orbits that a count settles on, with or without traces. */
  static Orbits orbits(Corners corners, List<Rational> dilations, boolean traces) {
    Groundwork known =
        new CountPlan(new Lazy<>(() -> corners), dilations).new Groundwork(corners, traces);
    known.estimate(Double.POSITIVE_INFINITY);
    return Objects.requireNonNull(known.orbits);
  }

  private Groundwork groundwork() {
    if (groundwork == null) {
      groundwork = new Groundwork(corners.get(), true);
    }
    return groundwork;
  }

  /** What is known once the vertices are. */
  private final class Groundwork {
    final Corners corners;
    final boolean traces;
    final double bound;
    final long[] primes;
    final @Nullable ValuesPlan plain;
    private final Map<Rational, Integer> phases = new HashMap<>();
    // The orbits once they are settled, and their survey once it is whole.
    @Nullable Orbits orbits;
    @Nullable Survey survey;

    Groundwork(Corners corners, boolean traces) {
      this.traces = traces;
      this.corners = corners;
      bound = CountBound.of(corners.vertices(), ValuesPlan.reach(dilations));
      plain = bound <= MAX_BOUND ? null : new ValuesPlan(corners, dilations);
      long[] chosen = new long[RootsOfUnity.PRIMES];
      int count = 0;
      for (double product = 1; plain == null && product <= 2 * bound; count++) {
        chosen[count] = RootsOfUnity.prime(count);
        product *= (double) chosen[count];
      }
      primes = Arrays.copyOf(chosen, count);
    }

    double estimate(double enough) {
      if (orbits == null) {
        Orbits alone = new Orbits(corners.size());
        double seconds = sample(alone, enough * MOST_GAIN);
        Survey whole = survey;
        if (whole == null) {
          return seconds;
        }
        survey = null;
        Orbits found =
            isWorthASearch(seconds)
                ? Orbits.find(
                    corners,
                    !areIntegers(),
                    SEARCH_SHARE
                        * (seconds + CostModel.SECONDS_TO_START_A_COUNT)
                        * Budget.STEPS_PER_SECOND)
                : alone;
        survey = found.size() == alone.size() ? whole : null;
        orbits = found;
      }
      return survey != null ? evaluation(orbits) + survey.seconds : sample(orbits, enough);
    }

    /** The seconds for evaluating the terms at the dilations, which each orbit does once. */
    double evaluation(Orbits among) {
      return CostModel.evaluation(
          dilations.size(), among.size(), primes.length, corners.dimension());
    }

    private double sample(Orbits among, double enough) {
      survey = null;
      double evaluation = evaluation(among);
      if (evaluation > enough) {
        return evaluation;
      }
      IntFunction<Balance> balance =
          orbit ->
              CountBalance.of(
                  corners.dimension(),
                  phases(corners.period(among.leader(orbit))),
                  (double) primes.length * among.length(orbit),
                  traces);
      Survey sampled =
          new Survey(
              corners,
              among,
              balance,
              orbit -> balance.apply(orbit).splitter(),
              enough - evaluation);
      survey = sampled.seconds <= enough - evaluation ? sampled : null;
      return evaluation + sampled.seconds;
    }

    private int phases(Rational period) {
      Integer known = phases.get(period);
      if (known == null) {
        known =
            new Schedule(period, Rational.ZERO, dilations.toArray(new Rational[0]), List.of())
                .phases
                .length;
        phases.put(period, known);
      }
      return known;
    }

    private boolean isWorthASearch(double seconds) {
      return seconds >= CostModel.WORTH_A_SEARCH_SECONDS
          || (seconds >= CostModel.WORTH_A_LIKELY_SEARCH_SECONDS
              && corners.size() >= VERTICES_PER_PERIOD * corners.periods());
    }

    private boolean areIntegers() {
      boolean integers = true;
      for (Rational t : dilations) {
        integers &= t.isInteger();
      }
      return integers;
    }
  }
}
