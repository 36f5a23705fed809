package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.levels.LevelPlans;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Tally;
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
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The method whose cost follows the volume: triangulate, and walk each fundamental parallelepiped
 * as a finite group.
 */
public final class Parallelepipeds {
  public static final String METHOD = "parallelepipeds";
  // A sample is widened by this factor, up to this width, while that costs this share of the
  // estimate.
  private static final int WIDENING = 4;
  private static final int MAX_WIDTH = 128;
  private static final double SAMPLING_SHARE = 1.0 / 128;

  private final Polytope polytope;
  private final Target target;
  private final Lazy<PlacingTree> tree;
  private @Nullable LatticeWalk lattice;
  private @Nullable IntVector origin;
  // From the last estimate. The seconds are unknown if it stopped at a rival's figure.
  private double seconds = Double.NaN;
  private double bytes;

  /** The memory that the simplices of one sample need. */
  private static final class Footprint {
    // The length of each kind of histogram, and of the longest series made from one.
    final Map<Object, Double> histograms = new HashMap<>();
    double longestSeries;

    void add(Object kind, double heights, double terms) {
      histograms.put(kind, heights);
      longestSeries = Math.max(longestSeries, terms);
    }

    double bytes() {
      double heights = 0;
      for (double length : histograms.values()) {
        heights += length;
      }
      return heights * CostModel.BYTES_PER_HEIGHT + longestSeries * CostModel.BYTES_PER_TERM;
    }
  }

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
    return new Parallelepipeds(polytope, Target.CROSSINGS).byCrossings();
  }

  /** Plans L at dilations in ascending order. Integers need only the heights in one cone. */
  public static Plan<List<BigInteger>> values(Polytope polytope, List<Rational> dilations) {
    for (Rational t : dilations) {
      if (!t.isInteger()) {
        return LevelPlans.valuesFromLevels(levels(polytope), polytope, dilations);
      }
    }
    return new Parallelepipeds(polytope, Target.HEIGHTS).byHeights(dilations);
  }

  /**
   * Plans the counts of t·P + shift at dilations in ascending order. If they all have one
   * fractional part φ, the heights in the cone over P with its apex at (shift, −φ) are enough.
   */
  public static Plan<List<BigInteger>> shiftedCounts(
      Polytope polytope, Point shift, List<Rational> dilations) {
    Rational phase = dilations.get(0).mod(Rational.ONE);
    boolean byHeights = dilations.stream().allMatch(t -> t.subtract(phase).isInteger());
    // A lattice vector changes no count, and the nearest one leaves the least determinants.
    List<Rational> origin = new ArrayList<>();
    for (Rational x : shift.coordinates()) {
      origin.add(Rational.of(x.add(Rational.of(1, 2)).floor()).subtract(x));
    }
    if (byHeights) {
      origin.add(phase);
    }
    Parallelepipeds method =
        new Parallelepipeds(polytope, byHeights ? Target.HEIGHTS : Target.CROSSINGS);
    method.origin = Homogeneous.of(List.of(Point.of(origin))).get(0);
    return byHeights
        ? method.byHeights(dilations.stream().map(t -> t.subtract(phase)).toList())
        : LevelPlans.valuesFromLevels(method.byCrossings(), polytope, dilations);
  }

  private Plan<StepFunction> byCrossings() {
    return plan(this::crossingSeconds, tally -> Crossings.levels(tally, polytope.period()));
  }

  private Plan<List<BigInteger>> byHeights(List<Rational> dilations) {
    double terms =
        Math.max(-dilations.get(0).doubleValue(), dilations.get(dilations.size() - 1).doubleValue())
            + 1;
    return plan(
        (simplex, footprint) -> heightSeconds(simplex, terms, footprint),
        tally -> evaluate(tally, dilations, (int) terms));
  }

  private <R> Plan<R> plan(ToDoubleBiFunction<Tableau, Footprint> cost, Function<Tally, R> answer) {
    DoubleUnaryOperator estimate =
        enough -> {
          // Each vertex makes at least one simplex.
          int rank = polytope.dimension() + 1;
          double least =
              (polytope.vertices().size() - rank)
                  * CostModel.pivot(rank, polytope.vertices().size());
          if (least <= enough) {
            PlacingTree.requireBudgetToSample(polytope.vertices().size());
          }
          Footprint footprint = new Footprint();
          double sum =
              least > enough
                  ? least
                  : sample(simplex -> cost.applyAsDouble(simplex, footprint), enough);
          bytes = footprint.bytes();
          seconds = sum <= enough ? sum : Double.NaN;
          return sum;
        };
    return Plans.of(
        METHOD,
        estimate,
        () -> bytes,
        runner -> {
          double total =
              Double.isNaN(seconds) ? estimate.applyAsDouble(Double.POSITIVE_INFINITY) : seconds;
          if (Double.isInfinite(total)) {
            throw new LimitExceededException(
                LimitExceededException.Limit.WORK, "the parallelepipeds are beyond any limit");
          }
          TriangulationJob job = TriangulationJob.of(tree.get(), target, lattice, total);
          return answer.apply(runner.run(origin == null ? job : job.seenFrom(origin)));
        });
  }

  /**
   * A narrow sample is now and then ten times too high, and far too low if it dies out among many
   * vertices. So for a lattice polytope such an estimate is made again. For the others, checkpoints
   * of version 1 rely on the first.
   */
  private double sample(ToDoubleFunction<Tableau> cost, double enough) {
    int rank = polytope.dimension() + 1;
    int size = tree.get().size();
    for (int width = TriangulationJob.SAMPLE_WIDTH; ; width *= WIDENING) {
      int[] met = {0};
      double sum =
          tree.get()
              .estimate(
                  simplex -> {
                    met[0]++;
                    return cost.applyAsDouble(simplex);
                  },
                  width,
                  enough);
      double wider =
          CostModel.pivot(rank, size + rank)
              * WIDENING
              * Math.min((double) width * size, 2.0 * met[0]);
      boolean diedOut = met[0] <= size - rank && sum <= enough;
      if (lattice == null || width >= MAX_WIDTH || (wider > SAMPLING_SHARE * sum && !diedOut)) {
        return sum;
      }
      Budget.require(wider * Budget.STEPS_PER_SECOND);
    }
  }

  private double heightSeconds(Tableau simplex, double terms, Footprint footprint) {
    int rank = simplex.rank();
    if (terms < Histograms.MAX_HEIGHTS && polytope.period().numerator().equals(BigInteger.ONE)) {
      lattice = lattice != null ? lattice : new LatticeWalk(tree.get(), origin);
      footprint.longestSeries = terms;
      // The one series is made once, so only the root pays for it.
      return lattice.seconds(simplex)
          + (PlacingTree.newest(simplex) < rank ? CostModel.seriesByHeight(rank, terms, rank) : 0);
    }
    double length = 0;
    for (IntVector vertex : tree.get().vectors(simplex)) {
      length += vertex.get(rank - 1).doubleValue();
    }
    if (Math.max(length, terms) >= Histograms.MAX_HEIGHTS) {
      return Double.POSITIVE_INFINITY;
    }
    double expansion = CostModel.seriesByHeight(length, terms, rank);
    IntVector heights = Target.heights(tree.get(), simplex);
    footprint.add(heights, length, terms);
    return CostModel.pivot(rank, tree.get().size() + rank)
        + (HeightCone.maySplit(simplex, heights)
            ? HeightCone.of(tree.get(), simplex, heights)
                .estimateSeconds(expansion, new SplittableRandom(Arrays.hashCode(simplex.basis())))
            : CostModel.walk(simplex.denominator().doubleValue(), rank) + expansion);
  }

  private double crossingSeconds(Tableau simplex, Footprint footprint) {
    int n = simplex.rank() - 1;
    double sum = CostModel.pivot(n + 1, tree.get().size() + n + 1);
    for (Crossings.Size size : Target.boundary(tree.get(), simplex, polytope.period())) {
      if (n * size.steps() >= Histograms.MAX_HEIGHTS) {
        return Double.POSITIVE_INFINITY;
      }
      footprint.add(size.steps(), n * size.steps(), n * size.steps());
      double expansion = CostModel.seriesOfCrossings(size.steps(), n);
      sum += CostModel.facetCone(n) + CostModel.walk(size.points(), n) + expansion;
    }
    return sum;
  }

  /** By reciprocity, the reversed numerators give (−1)^n·L at the negative integers. */
  private static List<BigInteger> evaluate(Tally tally, List<Rational> dilations, int terms) {
    List<BigInteger> values =
        new ArrayList<>(Collections.nCopies(dilations.size(), BigInteger.ZERO));
    for (String key : tally.keys()) {
      HistogramKey kind = HistogramKey.decode(key);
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
            kind.event.fate == Event.Fate.ADDED
                ? values.get(i).add(term)
                : values.get(i).subtract(term));
      }
    }
    return values;
  }
}
