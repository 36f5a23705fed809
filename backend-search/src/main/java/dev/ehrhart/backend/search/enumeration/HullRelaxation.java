package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.Arrays;

/**
 * The relaxation of a hull, whose variables are the weights of its points.
 *
 * <p>For any multipliers c of the fixed coordinates, z_k − c·z is at most its largest value at one
 * of the points.
 */
final class HullRelaxation extends Relaxation {
  // coordinates[j][i] is z_j at point i.
  private final double[][] coordinates;
  private final double[] values;

  HullRelaxation(Dilation dilation) {
    super(dilation);
    values = new double[dilation.points.size()];
    coordinates = new double[dimension][values.length];
    for (int i = 0; i < values.length; i++) {
      IntVector point = dilation.points.get(i);
      for (int j = 0; j < dimension; j++) {
        coordinates[j][i] = point.approximate(j) / point.approximate(dimension) / scales[j];
      }
    }
  }

  /** Starts at the first point, whose weight is 1 minus the others. */
  @Override
  Dictionary start() {
    double[][] rows = new double[dimension + 1][values.length];
    Arrays.fill(rows[0], -1);
    rows[0][0] = 1;
    for (int j = 0; j < dimension; j++) {
      for (int i = 0; i < values.length; i++) {
        rows[j + 1][i] = coordinates[j][i] - (i == 0 ? 0 : coordinates[j][0]);
        radius = Math.max(radius, Math.abs(coordinates[j][i]) * (1 + relativeError(0)));
      }
    }
    for (int i = 1; i < values.length; i++) {
      double below = perturbation();
      for (double[] row : rows) {
        row[0] -= below * row[i];
      }
    }
    rows[0][0] += perturbation();
    return new Dictionary(rows, 1, true);
  }

  @Override
  double prove(Dictionary dictionary, int level, int sign) {
    double[] objective = dictionary.coordinate(0);
    Arrays.fill(values, 0);
    Metric.addTo(values, sign, coordinates[level]);
    double atFixed = 0;
    double size = 1;
    for (int j = 0; j < level; j++) {
      double multiplier = sign * objective[dictionary.movable() + level - j];
      Metric.addTo(values, -multiplier, coordinates[j]);
      atFixed += multiplier * fixed[j];
      size += Math.abs(multiplier);
    }
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    steps += (level + 6L) * (8 + values.length / 2);
    return largest + atFixed + relativeError(level) * size * radius;
  }
}
