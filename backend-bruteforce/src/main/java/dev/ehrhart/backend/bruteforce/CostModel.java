package dev.ehrhart.backend.bruteforce;

import dev.ehrhart.api.Simplex;
import dev.ehrhart.spi.Budget;

/**
 * What this backend's work costs on one warm core. The benchmark {@code calibration} prints these
 * estimates beside measured times.
 */
final class CostModel {
  // Seconds for each entry of the inverse, when it is applied to one point in rationals.
  private static final double MATRIX_ENTRY = 2e-7;
  // Inverting the matrix costs about as much as this many points for each vertex.
  private static final double POINTS_PER_INVERTED_COLUMN = 10;

  private CostModel() {}

  /** Returns the seconds for searching a box of so many points. */
  static double search(Simplex simplex, double points) {
    double setUp = POINTS_PER_INVERTED_COLUMN * (simplex.dimension() + 1);
    return (setUp + points) * entries(simplex) * MATRIX_ENTRY;
  }

  /** Returns the steps for one point. */
  static long stepsPerPoint(Simplex simplex) {
    return (long) (entries(simplex) * MATRIX_ENTRY * Budget.STEPS_PER_SECOND);
  }

  private static double entries(Simplex simplex) {
    return (simplex.ambientDimension() + 1.0) * (simplex.dimension() + 1.0);
  }
}
