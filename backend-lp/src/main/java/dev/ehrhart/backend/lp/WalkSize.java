package dev.ehrhart.backend.lp;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates how many programs a {@link ZonotopeWalk} solves.
 *
 * <p>The projection to k independent coordinates has as its volume the sum of the absolute k×k
 * minors of those rows. By Cauchy–Binet that is at most √C(n+1, k) times the product of the rows'
 * Gram–Schmidt heights. A thin projection has more points than volume, which its boundary adds.
 */
final class WalkSize {
  // Up to this width of a row, rounding changes its height by far less than NO_HEIGHT.
  private static final double NARROW = 1e5;
  // A smaller rounded height is taken for that of a dependent row.
  private static final double NO_HEIGHT = 1e-7;

  private WalkSize() {}

  static double programs(Simplex simplex, Rational period) {
    List<Point> rows = ZonotopeWalk.rows(simplex, period);
    double[] widths = rows.stream().mapToDouble(WalkSize::width).toArray();
    double[] heights =
        Arrays.stream(widths).allMatch(width -> width <= NARROW)
            ? roundedHeights(rows)
            : exactHeights(rows);
    int columns = simplex.dimension() + 1;
    int rank = 0;
    double volume = 1;
    double box = 1;
    double points = 1;
    double programs = 2 + CostModel.PROGRAMS_PER_MODEL;
    for (int i = 0; i < rows.size(); i++) {
      if (heights[i] > 0 && rank < columns) {
        rank++;
        volume *= heights[i] * Math.sqrt((columns - rank + 1.0) / rank);
        box *= widths[i] + 1;
        points = Math.min(box, volume + 2 * points);
      }
      programs += 2 * points + CostModel.PROGRAMS_PER_MODEL;
    }
    return programs;
  }

  private static double width(Point row) {
    return row.coordinates().stream().mapToDouble(entry -> entry.abs().doubleValue()).sum();
  }

  private static double[] roundedHeights(List<Point> rows) {
    double[] heights = new double[rows.size()];
    List<double[]> orthonormal = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      double[] row =
          rows.get(i).coordinates().stream().mapToDouble(Rational::doubleValue).toArray();
      for (double[] axis : orthonormal) {
        double along = dot(row, axis);
        Arrays.setAll(row, j -> row[j] - along * axis[j]);
      }
      double height = Math.sqrt(dot(row, row));
      if (height > NO_HEIGHT) {
        heights[i] = height;
        Arrays.setAll(row, j -> row[j] / height);
        orthonormal.add(row);
      }
    }
    return heights;
  }

  private static double[] exactHeights(List<Point> rows) {
    List<Point> rests = new ArrayList<>(rows);
    double[] heights = new double[rows.size()];
    for (int i = 0; i < heights.length; i++) {
      CostModel.spendOnEntries(2L * (heights.length - i) * rests.get(i).dimension());
      Point axis = rests.get(i);
      Rational square = axis.dot(axis);
      if (square.signum() != 0) {
        heights[i] = Math.sqrt(square.doubleValue());
        rests
            .subList(i + 1, rests.size())
            .replaceAll(row -> row.subtract(axis.scale(row.dot(axis).divide(square))));
      }
    }
    return heights;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
