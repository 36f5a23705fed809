package dev.ehrhart.algebra.levels;

import dev.ehrhart.algebra.numbers.Rationals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The counts h_j = H(r + jd), for j = 0, …, n, which determine L on the progression r + dZ.
 *
 * <p>L(r + qd) = Σ_j h_j·C(q + n − j, n). For a lattice polytope and r = 0 they are the h*-vector.
 */
public final class LevelCounts {
  private LevelCounts() {}

  /** Returns L(r + qd). */
  public static BigInteger value(List<BigInteger> counts, BigInteger q) {
    int n = counts.size() - 1;
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j <= n; j++) {
      if (counts.get(j).signum() != 0) {
        sum =
            sum.add(
                counts
                    .get(j)
                    .multiply(Rationals.binomial(q.add(BigInteger.valueOf((long) n - j)), n)));
      }
    }
    return sum;
  }

  /** Returns the counts whose {@link #value} at q = 0, …, n is values[first + q·stride]. */
  public static List<BigInteger> fromValues(
      List<BigInteger> values, int dimension, int first, int stride) {
    BigInteger[] counts = new BigInteger[dimension + 1];
    Arrays.setAll(counts, q -> values.get(first + q * stride));
    for (int pass = 0; pass <= dimension; pass++) {
      for (int j = dimension; j > 0; j--) {
        counts[j] = counts[j].subtract(counts[j - 1]);
      }
    }
    return List.of(counts);
  }
}
