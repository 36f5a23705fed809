package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.lattices.FloatingLll;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.sampling.Lottery;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A signed simplicial cone over a rational simplex, whose rays have their denominators as heights.
 *
 * <p>Its determinant is the simplex's normalized volume times the product of the heights. A lattice
 * point of small positive height near the cone replaces each ray in turn, as in Barvinok's step,
 * and takes much of that product away. All heights stay positive, so each cone keeps a series in z.
 */
final class HeightCone {
  // With fewer points than this, a walk is quicker than a search for a better ray.
  private static final double FEW_POINTS = 30_000;
  private static final double SPLIT_SECONDS_PER_ENTRY = 15e-9;
  private static final double POINTS_FOR_ONE_PATH = 1e9;
  private static final double FLOOR_SECONDS = 2e-6;
  // The children together may have at most this share of the points.
  private static final double LEAST_GAIN = 0.95;
  private static final int MAX_PATHS = 32;
  private static final int MAX_BITS = 58;

  private final int sign;
  // Row i is D times the dual vector of ray i.
  private final Tableau inverse;
  private final IntVector heights;
  private final List<IntVector> generic;

  private HeightCone(int sign, Tableau inverse, IntVector heights, List<IntVector> generic) {
    this.sign = sign;
    this.inverse = inverse;
    this.heights = heights;
    this.generic = generic;
  }

  /** Takes a simplex of a tree that carries the unit vectors. */
  static HeightCone of(PlacingTree tree, Tableau simplex, IntVector heights) {
    return new HeightCone(
        1, simplex.columns(tree.size(), tree.size() + simplex.rank()), heights, tree.generic());
  }

  /**
   * Tells whether a cone may gain from splitting. At height 1 the volume is as small as it gets.
   */
  static boolean maySplit(Tableau cone, IntVector heights) {
    return heights.bits() > 1
        && heights.bits() < Integer.SIZE
        && cone.denominator().doubleValue() > FEW_POINTS;
  }

  /** Adds one share of the cone. Children get runs of parts in proportion to their size. */
  void add(Histograms sum, int part, int parts) {
    List<HeightCone> children = children();
    if (children.isEmpty()) {
      boolean[] removed = new boolean[inverse.rank()];
      for (int row = 0; row < removed.length; row++) {
        removed[row] = inverse.row(row).leadingSign(generic) < 0;
      }
      sum.add(
          sign > 0 ? Target.ADDED : Target.SUBTRACTED,
          Cosets.of(inverse, 0),
          heights,
          removed,
          part,
          parts);
      return;
    }
    double total = 0;
    for (HeightCone child : children) {
      total += child.size();
    }
    double before = 0;
    for (HeightCone child : children) {
      int first = (int) Math.min(parts - 1, before / total * parts);
      before += child.size();
      int count = Math.max(1, (int) Math.min(parts, before / total * parts) - first);
      if (first <= part && part < first + count) {
        child.add(sum, part - first, count);
      }
    }
  }

  /**
   * Estimates the seconds for the cone from some paths. Most of the time can lie in a few large
   * descendants that do not split, so the larger the cone, the more paths it gets.
   */
  double estimateSeconds(double secondsPerCone, SplittableRandom random) {
    int paths = (int) Math.min(MAX_PATHS, Math.ceil(Math.sqrt(size() / POINTS_FOR_ONE_PATH)));
    double sum = 0;
    for (int path = 0; path < paths; path++) {
      sum += probe(secondsPerCone, random);
    }
    // Even many paths can miss those descendants, so an empirical floor grows as D^(3/8).
    double root = Math.sqrt(Math.sqrt(Math.sqrt(size())));
    return Math.max(sum / paths, FLOOR_SECONDS * root * root * root);
  }

  private double probe(double secondsPerCone, SplittableRandom random) {
    List<HeightCone> children = children();
    if (children.isEmpty()) {
      return secondsPerCone + Histograms.estimateSeconds(size(), inverse.rank());
    }
    Lottery.Winner<HeightCone> winner = Lottery.draw(children, HeightCone::size, random);
    return splitSeconds() + winner.weight() * winner.child().probe(secondsPerCone, random);
  }

  /** Lists the figures that decide when a cone is split. */
  static String tuning() {
    return List.of(
            FEW_POINTS,
            SPLIT_SECONDS_PER_ENTRY,
            LEAST_GAIN,
            Histograms.estimateSeconds(FEW_POINTS, 1))
        .toString();
  }

  @Override
  public String toString() {
    return sign + " " + heights + " " + inverse.rows();
  }

  /** Returns cones that add up to this one, or none if walking it is quicker. */
  List<HeightCone> children() {
    CancelledException.throwIfInterrupted();
    IntVector lambda =
        maySplit(inverse, heights) && inverse.denominator().isSmall() ? lowVector() : null;
    if (lambda == null) {
      return List.of();
    }
    double seconds = splitSeconds();
    for (int i = 0; i < lambda.length(); i++) {
      seconds += Histograms.estimateSeconds(Math.abs((double) lambda.word(i)), lambda.length());
    }
    if (seconds >= Histograms.estimateSeconds(size(), lambda.length())
        && size() < (double) Words.MODULUS_BOUND) {
      return List.of();
    }
    long height = lambda.dot(heights).divide(inverse.denominator().value()).longValueExact();
    List<HeightCone> children = new ArrayList<>();
    for (int i = 0; i < lambda.length(); i++) {
      if (lambda.signum(i) != 0) {
        long[] changed = heights.toWords();
        changed[i] = height;
        children.add(
            new HeightCone(
                sign * lambda.signum(i),
                inverse.exchange(i, lambda),
                IntVector.of(changed),
                generic));
      }
    }
    return children;
  }

  /**
   * Returns the coordinates, times D, of a lattice vector at a positive height, if it finds one
   * whose sizes add up to less than D. It starts from a reduced basis, and then steps downhill
   * along it.
   */
  private @Nullable IntVector lowVector() {
    int n = inverse.rank();
    List<IntVector> steps = new ArrayList<>();
    for (IntVector vector :
        FloatingLll.reduce(IntVector.transpose(inverse.rows().toArray(new IntVector[0]), n))) {
      if (vector.bits() <= MAX_BITS) {
        steps.add(vector);
        steps.add(vector.negate());
      }
    }
    IntVector best = IntVector.of(new long[n]);
    double bestNorm = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 2 * n; round++) {
      IntVector from = best;
      for (IntVector step : steps) {
        double norm = 0;
        for (int i = 0; i < n; i++) {
          norm += Math.abs((double) (from.word(i) + step.word(i)));
        }
        IntVector candidate = norm < bestNorm ? from.combine(1, 1, step, Divisor.ONE) : from;
        if (norm < bestNorm && candidate.dotSign(heights) > 0) {
          best = candidate;
          bestNorm = norm;
        }
      }
      if (best.equals(from) || best.bits() > MAX_BITS) {
        break;
      }
    }
    return bestNorm < LEAST_GAIN * size() ? best : null;
  }

  private double size() {
    return inverse.denominator().doubleValue();
  }

  private double splitSeconds() {
    return SPLIT_SECONDS_PER_ENTRY * inverse.rank() * inverse.rank() * (inverse.rank() + 20);
  }
}
