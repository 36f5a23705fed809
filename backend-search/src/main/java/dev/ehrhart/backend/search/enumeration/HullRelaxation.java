package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.programs.ConeProgram;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The relaxation of a hull, whose variables are the weights of its points.
 *
 * <p>For any multipliers c of the fixed coordinates, z_k − c·z is at most its largest value at one
 * of the points.
 */
final class HullRelaxation extends Relaxation {
  // A smaller weight is taken for the trace of a perturbation.
  private static final double LEAST_WEIGHT = 1e-4;

  // coordinates[j][i] is z_j at point i.
  private final double[][] coordinates;
  private final double[] values;
  private final CentredDilation dilation;
  private final Faces faces;

  HullRelaxation(CentredDilation dilation) {
    super(dilation);
    this.dilation = dilation;
    faces = new Faces(dilation);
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
  boolean bound(int level, double[] earlier, double[] ends) {
    steps += faces.steps(level);
    forget(level);
    return faces.bound(level, earlier, ends) || super.bound(level, earlier, ends);
  }

  /**
   * Tries to show that a point lies in the dilation, by the simplex in which the program finds it.
   * All coordinates but the last are those for which that one was bounded.
   */
  boolean surelyContains(IntVector point) {
    double[] y = new double[dimension];
    Arrays.setAll(y, point::approximate);
    forget(dimension);
    Dictionary simplex = dictionary(dimension, y);
    Budget.spend(takeSteps() + (long) dimension * dimension * (dimension + 10));
    List<IntVector> support = new ArrayList<>();
    for (int row = 0; row <= dimension; row++) {
      if (simplex.row(row)[0] > LEAST_WEIGHT) {
        support.add(dilation.points.get(simplex.basic(row)));
      }
    }
    return isWellInside(simplex)
        || (!dilation.interior && ConeProgram.contains(support, point.append(BigInteger.ONE)));
  }

  /**
   * With A the edges of the simplex and R the proposed inverse, the true weights w have RAw = R(z −
   * v_0). So they differ from the right side by little if RA is near the identity.
   */
  private boolean isWellInside(Dictionary simplex) {
    int apex = simplex.basic(0);
    double[][] edges = new double[dimension][dimension + 1];
    for (int j = 0; j < dimension; j++) {
      edges[j][0] = fixed[j] - coordinates[j][apex];
      for (int i = 1; i <= dimension; i++) {
        edges[j][i] = coordinates[j][simplex.basic(i)] - coordinates[j][apex];
      }
    }
    double defect = 0;
    double least = 1;
    double total = 0;
    for (int i = 1; i <= dimension; i++) {
      double[] products = new double[dimension + 1];
      products[i] = -1;
      double size = 1;
      for (int j = 0; j < dimension; j++) {
        double inverse = simplex.row(i)[simplex.movable() + dimension - j];
        Metric.addTo(products, inverse, edges[j]);
        size += 2 * radius * Math.abs(inverse);
      }
      double distance = (dimension + 1) * relativeError(dimension) * size;
      for (int k = 1; k <= dimension; k++) {
        distance += Math.abs(products[k]);
      }
      defect = Math.max(defect, distance);
      least = Math.min(least, products[0]);
      total += products[0];
    }
    // The computed weights are then between 0 and 1, and each is wrong by less than this.
    double error = 4 * defect;
    return least > error && 1 - total > (dimension + 1) * error;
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
