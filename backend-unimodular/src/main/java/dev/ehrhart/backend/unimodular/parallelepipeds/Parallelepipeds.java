package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.levels.LevelPlans;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Tally;
import dev.ehrhart.spi.internal.Lazy;
import dev.ehrhart.spi.internal.Plans;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The method whose cost follows the volume: triangulate, and walk each fundamental parallelepiped
 * as a finite group.
 */
public final class Parallelepipeds {
  private static final String METHOD = "parallelepipeds";
  private static final int SAMPLE_WIDTH = 8;
  // Measured on one core.
  private static final double SECONDS_PER_ENTRY = 2.5e-9;
  private static final double SECONDS_PER_ROW = 40e-9;
  private static final double SECONDS_PER_TERM = 30e-9;
  // A word in a unit's histogram, in its tally and in the sum, and a reference in two lists.
  private static final double BYTES_PER_LEVEL = 32;
  // A big integer, and a reference to it.
  private static final double BYTES_PER_TERM = 64;

  private final Polytope polytope;
  private final Target target;
  private final Lazy<PlacingTree> tree;
  private double seconds = Double.NaN;
  // The length of each kind of histogram in the sample, and of the longest series made from one.
  private final Map<Object, Double> histograms = new HashMap<>();
  private double longestSeries;

  private Parallelepipeds(Polytope polytope, Target target) {
    this.polytope = polytope;
    this.target = target;
    tree =
        new Lazy<>(
            () ->
                new PlacingTree(
                    Homogeneous.of(polytope.vertices()),
                    IntVector.units(polytope.dimension() + 1)));
  }

  /** Plans the step function of a full-dimensional polytope. */
  public static Plan<StepFunction> levels(Polytope polytope) {
    Parallelepipeds method = new Parallelepipeds(polytope, Target.CROSSINGS);
    return method.plan(
        method::crossingSeconds, tally -> Crossings.levels(tally, polytope.period()));
  }

  /** Plans L at dilations in ascending order. Integers need only the heights in one cone. */
  public static Plan<List<BigInteger>> values(Polytope polytope, List<Rational> dilations) {
    Rational reach = Rational.ZERO;
    for (Rational t : dilations) {
      if (!t.isInteger()) {
        return LevelPlans.valuesFromLevels(levels(polytope), polytope, dilations);
      }
      reach = t.abs().compareTo(reach) > 0 ? t.abs() : reach;
    }
    double terms = reach.doubleValue() + 1;
    Parallelepipeds method = new Parallelepipeds(polytope, Target.HEIGHTS);
    return method.plan(
        simplex -> method.heightSeconds(simplex, terms),
        tally -> evaluate(tally, dilations, (int) terms));
  }

  private <R> Plan<R> plan(ToDoubleFunction<Tableau> cost, Function<Tally, R> answer) {
    DoubleUnaryOperator estimate =
        enough -> {
          // Each vertex makes at least one simplex.
          int rank = polytope.dimension() + 1;
          double least =
              (polytope.vertices().size() - rank) * pivotSeconds(rank, polytope.vertices().size());
          double sum = least > enough ? least : tree.get().estimate(cost, SAMPLE_WIDTH, enough);
          seconds = sum <= enough ? sum : Double.NaN;
          return sum;
        };
    return Plans.of(
        METHOD,
        estimate,
        this::bytes,
        runner -> {
          double total =
              Double.isNaN(seconds) ? estimate.applyAsDouble(Double.POSITIVE_INFINITY) : seconds;
          if (Double.isInfinite(total)) {
            throw new LimitExceededException(
                LimitExceededException.Limit.WORK, "the parallelepipeds are beyond any limit");
          }
          return answer.apply(runner.run(TriangulationJob.of(tree.get(), target, total)));
        });
  }

  private double bytes() {
    double levels = 0;
    for (double length : histograms.values()) {
      levels += length;
    }
    return levels * BYTES_PER_LEVEL + longestSeries * BYTES_PER_TERM;
  }

  private double pivotSeconds(int rank, int columns) {
    return rank * (SECONDS_PER_ROW + columns * SECONDS_PER_ENTRY);
  }

  private double heightSeconds(Tableau simplex, double terms) {
    int rank = simplex.rank();
    double levels = 0;
    for (IntVector vertex : tree.get().vectors(simplex)) {
      levels += vertex.get(rank - 1).doubleValue();
    }
    if (Math.max(levels, terms) >= Histograms.MAX_LEVELS) {
      return Double.POSITIVE_INFINITY;
    }
    // Short series have few kinds of denominator, whose expansions are shared.
    double expansion = terms > 100.0 * rank ? (levels + rank * terms) * SECONDS_PER_TERM : 0;
    IntVector heights = Target.heights(tree.get(), simplex);
    histograms.put(heights, levels);
    longestSeries = terms;
    return pivotSeconds(rank, tree.get().size() + rank)
        + (HeightCone.maySplit(simplex, heights)
            ? HeightCone.of(tree.get(), simplex, heights)
                .estimateSeconds(expansion, new SplittableRandom(Arrays.hashCode(simplex.basis())))
            : Histograms.estimateSeconds(simplex.denominator().doubleValue(), rank) + expansion);
  }

  private double crossingSeconds(Tableau simplex) {
    int n = simplex.rank() - 1;
    double sum = pivotSeconds(n + 1, tree.get().size() + n + 1);
    for (Crossings.Size size : Target.boundary(tree.get(), simplex, polytope.period())) {
      if (n * size.steps() >= Histograms.MAX_LEVELS) {
        return Double.POSITIVE_INFINITY;
      }
      histograms.put(size.steps(), n * size.steps());
      longestSeries = Math.max(longestSeries, n * size.steps());
      double expansion = size.steps() > 1000 ? size.steps() * n * (n + 20) * SECONDS_PER_TERM : 0;
      sum += 3 * pivotSeconds(n, n) + Histograms.estimateSeconds(size.points(), n) + expansion;
    }
    return sum;
  }

  /** By reciprocity, the reversed numerators give (−1)^n·L at the negative integers. */
  private static List<BigInteger> evaluate(Tally tally, List<Rational> dilations, int terms) {
    List<BigInteger> values =
        new ArrayList<>(Collections.nCopies(dilations.size(), BigInteger.ZERO));
    for (String key : tally.keys()) {
      Histograms.Kind kind = Histograms.Kind.parse(key);
      int[] weights = kind.weights;
      List<BigInteger> numerator = new ArrayList<>(tally.get(key));
      List<BigInteger> forward = Histograms.expand(numerator, weights, terms);
      Collections.reverse(numerator);
      List<BigInteger> backward =
          Histograms.expand(numerator, weights, dilations.get(0).signum() < 0 ? terms : 0);
      for (int i = 0; i < values.size(); i++) {
        int t = dilations.get(i).numerator().intValueExact();
        BigInteger term =
            t >= 0
                ? forward.get(t)
                : weights.length % 2 == 1 ? backward.get(-t) : backward.get(-t).negate();
        values.set(
            i,
            kind.label.equals(Target.ADDED)
                ? values.get(i).add(term)
                : values.get(i).subtract(term));
      }
    }
    return values;
  }
}
