package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a coordinate over the real points of a dilation, by a linear program in doubles.
 *
 * <p>The program only proposes multipliers. Any multipliers give a true bound, which is computed
 * from the given data with its rounding error added (Neumaier and Shcherbina). Poor ones only make
 * it weak, and that shows as a gap to the value which the program claims.
 *
 * <p>It works in z_j = y_j/scale_j, with a power of two near the width for each scale.
 */
abstract sealed class Relaxation permits RowRelaxation, HullRelaxation {
  // Entries this long times a coordinate are far from overflow, and their ratios from underflow.
  private static final int MAX_BITS = 800;
  private static final int LEAST_EXPONENT = -100;
  // Larger coordinates leave too few bits to tell integers apart.
  private static final double MAX_COORDINATE = 0x1p44;
  // Constraints are loosened by about this much, at random, so that pivots do not cycle.
  private static final double PERTURBATION = 1e-7;
  private static final double MAX_GAP = 1e-4;

  final int dimension;
  final double[] scales;

  /** The values of z that are fixed. */
  final double[] fixed;

  /** A proven bound on every |z_j|. */
  double radius;

  long steps;

  private final List<Dictionary> levels = new ArrayList<>();
  // The last level whose dictionary has the present values.
  private int current;
  private long seed = 1;

  Relaxation(CentredDilation dilation) {
    dimension = dilation.dimension;
    fixed = new double[dimension];
    scales = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      double width = dilation.body.frame().widths()[j] * dilation.t.doubleValue();
      scales[j] = Math.scalb(1.0, Math.max(LEAST_EXPONENT, Math.getExponent(width)));
    }
  }

  /** Returns the relaxation, unless doubles are too short for it. */
  static @Nullable Relaxation of(CentredDilation dilation) {
    List<IntVector> data = new ArrayList<>(dilation.rows);
    data.addAll(dilation.points);
    for (int level = dilation.firstShadow(); level < dilation.dimension; level++) {
      data.addAll(dilation.shadow(level));
    }
    for (IntVector vector : data) {
      if (vector.bits() > MAX_BITS) {
        return null;
      }
    }
    Relaxation relaxation =
        dilation.points.isEmpty() ? new RowRelaxation(dilation) : new HullRelaxation(dilation);
    relaxation.radius = 1;
    Dictionary root = relaxation.fits() ? relaxation.start() : null;
    if (root == null || !relaxation.fits()) {
      return null;
    }
    root.keepCoordinates(dilation.firstShadow());
    relaxation.levels.add(root);
    return relaxation;
  }

  /** Returns a feasible dictionary and sets the radius, or else gives up. */
  abstract @Nullable Dictionary start();

  /**
   * Returns a proven upper bound on sign·z at a level, from a dictionary that is optimal for it.
   */
  abstract double prove(Dictionary dictionary, int level, int sign);

  /** Bounds the error of a few sums of this many rounded products, relative to their sizes. */
  static double relativeError(int terms) {
    return (terms + 8) * 0x1p-50;
  }

  final double perturbation() {
    seed = seed * 48_271 % Integer.MAX_VALUE;
    return PERTURBATION * (1 + (double) seed / Integer.MAX_VALUE);
  }

  private boolean fits() {
    for (double bound : box()) {
      if (!(bound < MAX_COORDINATE)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a bound on each |y_j| at the lattice points. */
  final double[] box() {
    double[] box = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      box[j] = Math.floor(radius * scales[j]);
    }
    return box;
  }

  /**
   * Writes integers between which a coordinate lies, given the earlier ones, and tells whether they
   * are tight enough to use. The level before must have been bounded with the same earlier values.
   */
  boolean bound(int level, double[] values, double[] ends) {
    forget(level);
    Dictionary dictionary = dictionary(level, values);
    // The minimum comes last, because the values are then fixed from there upwards.
    ends[1] = end(dictionary, level, 1);
    ends[0] = -end(dictionary, level, -1);
    steps += dictionary.takeSteps();
    return !Double.isNaN(ends[0] + ends[1]);
  }

  /** Takes note that the value before a level has changed. */
  final void forget(int level) {
    current = Math.max(0, Math.min(current, level - 1));
  }

  /** Returns the dictionary in which the coordinates before a level have their values. */
  final Dictionary dictionary(int level, double[] values) {
    for (; current < level; current++) {
      Dictionary parent = levels.get(current);
      if (current + 1 == levels.size()) {
        levels.add(parent.child());
      }
      fixed[current] = values[current] / scales[current];
      parent.fix(fixed[current], levels.get(current + 1));
      steps += parent.takeSteps();
    }
    return levels.get(level);
  }

  /** Returns a bound on sign·y at a level, or NaN. */
  private double end(Dictionary dictionary, int level, int sign) {
    dictionary.move(0, sign, sign * Double.POSITIVE_INFINITY);
    double proven = prove(dictionary, level, sign);
    double gap = proven - sign * dictionary.coordinate(0)[0];
    return Double.isFinite(gap) && (gap < MAX_GAP || gap * scales[level] < 0.5)
        ? Math.floor(proven * scales[level])
        : Double.NaN;
  }

  final long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
