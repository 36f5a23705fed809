package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A length on the vectors of a {@link DualBases}, and lattice reduction for it (Schnorr and
 * Euchner).
 *
 * <p>The length is the Euclidean one of some consecutive entries, each times a weight. Doubles
 * propose the steps and the basis takes them exactly, so rounding can only leave it less short.
 */
final class Metric {
  private static final double LOVASZ = 0.99;
  private static final double SIZE_BOUND = 0.51;
  // After a multiplier this large, the vector is measured again, as long as it shrinks.
  private static final double ROUGH = 1 << 12;
  // A component that is a smaller part of its vector's squared length is rounding noise.
  private static final double NOISE = 1e-22;
  // Far more than a reduction takes, unless rounding makes it go round in circles.
  private static final long PASSES_PER_PAIR = 1000;

  // A product of a few numbers this long is still a double.
  private static final int SAFE_BITS = 150;

  private final int from;
  // Weight i is weights[i]·2^exponents[i], and its exponent is 0 unless it is extreme.
  private final double[] weights;
  private final int[] exponents;
  private boolean extreme;

  /** Starts with the same weight for all entries. */
  Metric(int from, int entries, double weight) {
    this.from = from;
    weights = new double[entries];
    exponents = new int[entries];
    Arrays.fill(weights, weight);
  }

  /** Sets a weight to a quotient of positive numbers. */
  void weigh(int entry, BigInteger top, BigInteger bottom) {
    int i = entry - from;
    int up = Math.max(0, top.bitLength() - SAFE_BITS);
    int down = Math.max(0, bottom.bitLength() - SAFE_BITS);
    weights[i] = top.shiftRight(up).doubleValue() / bottom.shiftRight(down).doubleValue();
    exponents[i] = up - down;
    extreme |= up != down;
  }

  /** Returns the weighted entries of a vector. */
  double[] image(IntVector vector) {
    if (extreme || !vector.isSmall()) {
      return image(vector, 0);
    }
    double[] image = new double[weights.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = vector.approximate(from + i) * weights[i];
    }
    return image;
  }

  /**
   * Shortens the first vectors of a basis, and returns their Gram–Schmidt lengths.
   *
   * @param movable how many may change places; the others only lose multiples of earlier ones
   */
  double[] reduce(DualBases basis, int count, int movable) {
    double[][] orthogonal = new double[count][];
    double[][] mu = new double[count][count];
    double[] norms = new double[count];
    // Vector k is measured in units of 2^units[k], so that squares cannot overflow.
    int[] units = new int[count];
    int k = 0;
    double lastSize = Double.POSITIVE_INFINITY;
    for (long left = PASSES_PER_PAIR * count * count; k < count && left > 0; left--) {
      Budget.spend(2L * (k + 2) * weights.length);
      units[k] = unit(basis.vector(k));
      double[] rest = units[k] == 0 ? image(basis.vector(k)) : image(basis.vector(k), units[k]);
      double length = dot(rest, rest);
      for (int j = 0; j < k; j++) {
        mu[k][j] = norms[j] > 0 ? dot(rest, orthogonal[j]) / norms[j] : 0;
        addTo(rest, -mu[k][j], orthogonal[j]);
      }
      double size = Math.getExponent(length) + 2.0 * units[k];
      if (shorten(basis, k, mu, norms, units, NOISE * length) > ROUGH && size < lastSize) {
        lastSize = size;
        continue;
      }
      lastSize = Double.POSITIVE_INFINITY;
      orthogonal[k] = rest;
      norms[k] = dot(rest, rest);
      int place = k < movable ? bestPlace(k, mu[k], norms, units) : k;
      for (int j = k; j > place; j--) {
        basis.swap(j, j - 1);
      }
      if (k >= movable && norms[k] < NOISE * length) {
        norms[k] = 0;
      }
      k = place < k ? place : k + 1;
    }
    for (int j = 0; j < count; j++) {
      norms[j] = Math.scalb(Math.sqrt(norms[j]), units[j]);
    }
    return norms;
  }

  private int unit(IntVector vector) {
    int unit = Integer.MIN_VALUE;
    for (int i = 0; i < weights.length && (extreme || !vector.isSmall()); i++) {
      if (vector.signum(from + i) != 0 && weights[i] != 0) {
        int bits = vector.get(from + i).bitLength();
        unit = Math.max(unit, bits + Math.getExponent(weights[i]) + exponents[i]);
      }
    }
    return unit == Integer.MIN_VALUE || Math.abs(unit) < SAFE_BITS ? 0 : unit;
  }

  private double[] image(IntVector vector, int unit) {
    double[] image = new double[weights.length];
    for (int i = 0; i < image.length; i++) {
      BigInteger entry = vector.get(from + i);
      int shift = Math.max(0, entry.bitLength() - Long.SIZE);
      double product = entry.shiftRight(shift).doubleValue() * weights[i];
      image[i] = Math.scalb(product, exponents[i] + shift - unit);
    }
    return image;
  }

  /** Subtracts the nearest multiples of the earlier vectors, and returns the largest multiplier. */
  private static double shorten(
      DualBases basis, int k, double[][] mu, double[] norms, int[] units, double noise) {
    double largest = 0;
    for (int j = k - 1; j >= 0; j--) {
      int gap = units[k] - units[j];
      double size = Math.abs(gap == 0 ? mu[k][j] : Math.scalb(mu[k][j], gap));
      double component = mu[k][j] * mu[k][j] * norms[j];
      if (size > SIZE_BOUND && component > noise && Double.isFinite(component)) {
        int shift = Math.max(0, Math.getExponent(mu[k][j]) + gap - Long.SIZE);
        double leading = Math.rint(Math.scalb(mu[k][j], gap - shift));
        basis.add(k, integer(-leading).shiftLeft(shift), j);
        double factor = Math.scalb(leading, shift - gap);
        for (int i = 0; i < j; i++) {
          mu[k][i] -= factor * mu[j][i];
        }
        mu[k][j] -= factor;
        largest = Math.max(largest, size);
      }
    }
    return largest;
  }

  /**
   * Returns the place at which vector k lowers LLL's potential most. Looking beyond the neighbour
   * gives shorter bases, which depend less on the order of the input.
   */
  private static int bestPlace(int k, double[] mu, double[] norms, int[] units) {
    int place = k;
    double best = LOVASZ;
    double change = 1;
    double projected = norms[k];
    for (int j = k - 1; j >= 0; j--) {
      projected += mu[j] * mu[j] * norms[j];
      double ratio = projected / norms[j];
      change *= units[k] == units[j] ? ratio : Math.scalb(ratio, 2 * (units[k] - units[j]));
      if (change < best) {
        best = change;
        place = j;
      }
    }
    return place;
  }

  /** Returns the integer part of a finite double. */
  static BigInteger integer(double value) {
    int shift = Math.max(0, Math.getExponent(value) - (Long.SIZE - 2));
    return BigInteger.valueOf((long) Math.scalb(value, -shift)).shiftLeft(shift);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
