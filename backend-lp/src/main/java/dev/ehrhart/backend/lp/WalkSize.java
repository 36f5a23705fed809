package dev.ehrhart.backend.lp;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates how many programs a {@link ZonotopeWalk} solves, in floating point.
 *
 * <p>The projection to k independent coordinates has as its volume the sum of the absolute k×k
 * minors of those rows. By Cauchy–Binet that is at most √C(n+1, k) times the product of the rows'
 * Gram–Schmidt lengths. A thin projection has more points than volume, which its boundary adds.
 */
final class WalkSize {
  private static final double DEPENDENT = 1e-12;
  // Making a model costs about as much as solving it this often.
  private static final double SET_UP = 4;

  private WalkSize() {}

  static double programs(Simplex simplex, Rational period) {
    int columns = simplex.dimension() + 1;
    List<double[]> orthonormal = new ArrayList<>();
    double volume = 1;
    double box = 1;
    double points = 1;
    double programs = 0;
    for (int i = 0; i < simplex.ambientDimension(); i++) {
      programs += 2 * points + SET_UP;
      double[] row = new double[columns];
      double width = 0;
      for (int j = 0; j < columns; j++) {
        row[j] = simplex.vertices().get(j).get(i).multiply(period).doubleValue();
        width += Math.abs(row[j]);
      }
      if (Double.isInfinite(width)) {
        return width;
      }
      double height = width == 0 ? 0 : orthonormalize(row, width, orthonormal);
      if (height > DEPENDENT && orthonormal.size() < columns) {
        orthonormal.add(row);
        int rank = orthonormal.size();
        volume *= height * width * Math.sqrt((columns - rank + 1.0) / rank);
        box *= width + 1;
        points = Math.min(box, volume + 2 * points);
      }
    }
    return programs + 2 * points + SET_UP;
  }

  /** Makes a row a unit vector orthogonal to the others; returns its height over its width. */
  private static double orthonormalize(double[] row, double width, List<double[]> others) {
    divide(row, width);
    for (double[] other : others) {
      double along = dot(row, other);
      for (int j = 0; j < row.length; j++) {
        row[j] -= along * other[j];
      }
    }
    double height = Math.sqrt(dot(row, row));
    divide(row, height);
    return height;
  }

  private static void divide(double[] row, double divisor) {
    for (int j = 0; j < row.length; j++) {
      row[j] /= divisor;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
