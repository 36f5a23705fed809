package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.util.List;

/**
 * A quick proof that each of a few points is a vertex of their hull, as is usual in high dimension.
 *
 * <p>A point v is one if some linear form is greater on it than on all others. The first try is the
 * scalar product with v less the centre. While another point u does as well, v − u is added to the
 * form (Rosenblatt's perceptron). Only the values of the form are kept, so a round costs one step
 * for each point.
 */
public final class ExposedPoints {
  // All scalar products are stored.
  private static final int MAX_POINTS = 128;
  // With these limits, no value has more than 2·16 + 7 + 7 + 9 bits.
  private static final int MAX_BITS = 16;
  private static final int MAX_LENGTH = 128;
  // A linear program is quicker than more rounds.
  private static final int MAX_ROUNDS = 64;

  private ExposedPoints() {}

  /**
   * Tells whether homogenised points have one height, and all proved to be vertices. If not, they
   * still may be.
   */
  public static boolean provesAll(List<IntVector> points) {
    int count = points.size();
    int length = points.get(0).length();
    if (count > MAX_POINTS || length > MAX_LENGTH) {
      return false;
    }
    long[][] words = new long[count][];
    for (int i = 0; i < count; i++) {
      if (points.get(i).bits() > MAX_BITS
          || points.get(i).word(length - 1) != points.get(0).word(length - 1)) {
        return false;
      }
      words[i] = points.get(i).toWords();
    }
    Budget.spend((long) count * count * length);
    long[][] products = new long[count][count];
    long[] totals = new long[count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        products[i][j] = j < i ? products[j][i] : dot(words[i], words[j]);
        totals[i] += products[i][j];
      }
    }
    int proved = 0;
    while (proved < count && proves(proved, products, totals)) {
      proved++;
    }
    return proved == count;
  }

  private static long dot(long[] a, long[] b) {
    long sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** The form is scaled by the number of points, and a round adds about a quarter of v − u. */
  private static boolean proves(int point, long[][] products, long[] totals) {
    int count = totals.length;
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = count * products[point][i] - totals[i];
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int rival = point;
      for (int i = 0; i < count; i++) {
        rival = i != point && values[i] >= values[rival] ? i : rival;
      }
      if (rival == point) {
        return true;
      }
      for (int i = 0; i < count; i++) {
        values[i] += (count / 4 + 1) * (products[point][i] - products[rival][i]);
      }
    }
    return false;
  }
}
