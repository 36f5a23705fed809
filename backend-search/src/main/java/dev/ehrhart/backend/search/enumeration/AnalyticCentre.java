package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.spi.Budget;
import java.util.Arrays;

/**
 * Newton's method for the point at which the product of the slacks is largest.
 *
 * <p>Measured in the slacks at that point, a polytope is roughly a ball. So they give the length
 * for which a lattice basis should be reduced.
 */
final class AnalyticCentre {
  private static final int MAX_STEPS = 30;
  // The squared length of a Newton step that is no longer worth taking.
  private static final double CLOSE = 0.05;
  // Once a slack has changed by this factor, doubles need a basis that is reduced anew.
  private static final double MAX_CHANGE = 1e5;
  private static final int BISECTIONS = 12;

  private AnalyticCentre() {}

  /**
   * Returns a move towards the centre, which is zero if that is near.
   *
   * @param directions how each coordinate changes the slacks, which are all 1 at the start
   */
  static double[] approach(double[][] directions) {
    double[] move = new double[directions.length];
    double[] slacks = new double[directions[0].length];
    Arrays.fill(slacks, 1);
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      Budget.spend(2L * move.length * (move.length + BISECTIONS) * slacks.length);
      double[] growth = new double[slacks.length];
      double[] step = newtonStep(directions, slacks, growth);
      double length = Metric.dot(growth, growth) > CLOSE ? bestLength(growth) : 0;
      if (!(length > 0 && Double.isFinite(length * Metric.dot(step, step)))) {
        break;
      }
      Metric.addTo(move, length, step);
      for (int i = 0; i < slacks.length; i++) {
        slacks[i] *= 1 + length * growth[i];
        if (slacks[i] > MAX_CHANGE || slacks[i] < 1 / MAX_CHANGE) {
          return move;
        }
      }
    }
    return move;
  }

  /** Finds the step whose relative growth of the slacks is nearest to all ones: least squares. */
  private static double[] newtonStep(double[][] directions, double[] slacks, double[] growth) {
    int n = directions.length;
    double[][] orthogonal = new double[n][slacks.length];
    double[][] mu = new double[n][n];
    double[] norms = new double[n];
    double[] step = new double[n];
    double[] ones = new double[slacks.length];
    Arrays.fill(ones, 1);
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < slacks.length; i++) {
        orthogonal[k][i] = directions[k][i] / slacks[i];
      }
      for (int j = 0; j < k; j++) {
        mu[k][j] = Metric.dot(orthogonal[k], orthogonal[j]) / norms[j];
        Metric.addTo(orthogonal[k], -mu[k][j], orthogonal[j]);
      }
      norms[k] = Metric.dot(orthogonal[k], orthogonal[k]);
      step[k] = Metric.dot(orthogonal[k], ones) / norms[k];
      Metric.addTo(growth, step[k], orthogonal[k]);
    }
    for (int k = n - 1; k > 0; k--) {
      Metric.addTo(step, -step[k], mu[k]);
    }
    return step;
  }

  /** Maximises Σ log(1 + length·growth). */
  private static double bestLength(double[] growth) {
    double low = 0;
    double high = MAX_CHANGE;
    for (double rate : growth) {
      high = rate < 0 ? Math.min(high, -1 / rate) : high;
    }
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      double slope = 0;
      for (double rate : growth) {
        slope += rate / (1 + middle * rate);
      }
      if (slope > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
