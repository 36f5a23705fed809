package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation of rows a·z + b ≥ 0.
 *
 * <p>For multipliers u ≥ 0, z_k is at most z_k + Σ u·(a·z + b). Good ones all but cancel the free
 * coordinates in that sum, and what is left of those is bounded by the radius.
 */
final class RowRelaxation extends Relaxation {
  private final double[][] normals;
  private final double[] constants;
  private final double[] sizes;
  private final double[] sum;
  // The last bound was its constant plus this many times the radius.
  private double residue;

  RowRelaxation(CentredDilation dilation) {
    super(dilation);
    int count = dilation.rows.size();
    normals = new double[count][dimension];
    constants = new double[count];
    sizes = new double[count];
    sum = new double[dimension];
    for (int i = 0; i < count; i++) {
      IntVector row = dilation.rows.get(i);
      for (int j = 0; j < dimension; j++) {
        normals[i][j] = row.approximate(j) * scales[j];
        sizes[i] += Math.abs(normals[i][j]);
      }
      double factor = Math.scalb(1.0, -Math.getExponent(sizes[i]));
      for (int j = 0; j < dimension; j++) {
        normals[i][j] *= factor;
      }
      constants[i] = row.approximate(dimension) * factor;
      sizes[i] *= factor;
    }
  }

  /**
   * Loosens all rows by a new coordinate until the origin is feasible, and then takes that back to
   * 0. If it cannot get there, no real point is left, and the bounds will show it.
   */
  @Override
  @Nullable Dictionary start() {
    int count = normals.length;
    double lack = 0;
    for (double constant : constants) {
      lack = Math.max(lack, -constant);
    }
    double[][] rows = new double[count + dimension + 1][dimension + 2];
    for (int i = 0; i < count; i++) {
      rows[i][0] = constants[i] + lack + perturbation();
      System.arraycopy(normals[i], 0, rows[i], 1, dimension);
      rows[i][dimension + 1] = 1;
    }
    rows[count][0] = lack;
    rows[count][dimension + 1] = 1;
    for (int j = 1; j <= dimension; j++) {
      rows[count + j][j] = 1;
    }
    Dictionary loose = new Dictionary(rows, count, false);
    if (!loose.findVertex()) {
      return null;
    }
    Dictionary root = loose.child();
    loose.fix(0, root);
    return findRadius(root) ? root : null;
  }

  /** The largest |z_j| is some R with R ≤ constant + residue·R, which bounds it. */
  private boolean findRadius(Dictionary root) {
    double constant = 0;
    double worst = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int j = 0; j < dimension; j++) {
        root.move(j, sign, sign * Double.POSITIVE_INFINITY);
        constant = Math.max(constant, combine(root, 0, j, sign));
        worst = Math.max(worst, residue);
        Budget.spend(root.takeSteps() + takeSteps());
      }
    }
    radius = constant * (1 + 2 * worst) * (1 + relativeError(0));
    return worst < 0.25;
  }

  @Override
  double prove(Dictionary dictionary, int level, int sign) {
    return combine(dictionary, level, level, sign) + residue * radius;
  }

  /** Bounds sign·z_k at a level by the result plus the residue times the radius. */
  private double combine(Dictionary dictionary, int level, int k, int sign) {
    double[] objective = dictionary.coordinate(k - level);
    Arrays.fill(sum, 0);
    sum[k] = sign;
    double constant = 0;
    // The 1 also covers products that underflow.
    double constantSize = 1;
    double normalSize = 1;
    for (int c = 1; c <= dictionary.movable(); c++) {
      double multiplier = -sign * objective[c];
      if (multiplier > 0) {
        int row = dictionary.nonbasic(c);
        Metric.addTo(sum, multiplier, normals[row]);
        constant += multiplier * constants[row];
        constantSize += multiplier * Math.abs(constants[row]);
        normalSize += multiplier * sizes[row];
      }
    }
    residue = relativeError(dimension) * normalSize;
    for (int j = 0; j < level; j++) {
      constant += sum[j] * fixed[j];
    }
    for (int j = level; j < dimension; j++) {
      residue += Math.abs(sum[j]);
    }
    steps += (dictionary.movable() + 4L) * (8 + dimension / 2);
    return constant + relativeError(dimension) * constantSize;
  }
}
