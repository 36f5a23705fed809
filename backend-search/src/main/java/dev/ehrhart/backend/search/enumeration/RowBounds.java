package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.List;

/**
 * The range that some rows leave to one coordinate, from partial sums over the earlier ones.
 *
 * <p>A row whose sums stay below 2^52 is exact in doubles, and so is the floor of its quotient. Any
 * other row has a bound on its error, and a range is sure if it is the same with both signs of it.
 */
final class RowBounds {
  private static final double EXACT = 0x1p52;

  private final int level;
  private final double[][] coefficients;
  // sums[j] holds each row's constant plus its terms in the first j coordinates.
  private final double[][] sums;
  private final double[] errors;
  private final boolean exact;

  /** Takes a bound on the size of each coordinate. */
  RowBounds(List<IntVector> rows, int level, double[] box) {
    this.level = level;
    coefficients = new double[level + 1][rows.size()];
    sums = new double[level + 1][rows.size()];
    errors = new double[rows.size()];
    boolean allExact = true;
    for (int i = 0; i < errors.length; i++) {
      sums[0][i] = rows.get(i).approximate(box.length);
      double size = Math.abs(sums[0][i]);
      for (int j = 0; j <= level; j++) {
        coefficients[j][i] = rows.get(i).approximate(j);
        size += Math.abs(coefficients[j][i]) * (box[j] + 1);
      }
      errors[i] = size < EXACT ? 0 : Relaxation.relativeError(level) * size;
      allExact &= size < EXACT;
    }
    exact = allExact;
  }

  int size() {
    return errors.length;
  }

  /**
   * Writes the least and the largest value, and tells whether they are sure.
   *
   * @param changed the first of the earlier values that differs from the last call
   */
  boolean bound(double[] values, int changed, double[] ends) {
    for (int j = changed; j < level; j++) {
      double[] before = sums[j];
      double[] after = sums[j + 1];
      double[] column = coefficients[j];
      double value = values[j];
      for (int i = 0; i < after.length; i++) {
        after[i] = before[i] + column[i] * value;
      }
    }
    findEnds(1, ends);
    double low = ends[0];
    double high = ends[1];
    if (exact || low > high) {
      return true;
    }
    findEnds(-1, ends);
    return ends[0] == low && ends[1] == high;
  }

  private void findEnds(double errorSign, double[] ends) {
    double[] slacks = sums[level];
    double[] leads = coefficients[level];
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    boolean violated = false;
    for (int i = 0; i < slacks.length; i++) {
      double slack = slacks[i] + errorSign * errors[i];
      double lead = leads[i];
      if (lead > 0) {
        double end = -slack / lead;
        low = end > low ? end : low;
      } else if (lead < 0) {
        double end = -slack / lead;
        high = end < high ? end : high;
      } else {
        violated |= slack < 0;
      }
    }
    ends[0] = violated ? 1 : Math.ceil(low);
    ends[1] = violated ? 0 : Math.floor(high);
  }
}
