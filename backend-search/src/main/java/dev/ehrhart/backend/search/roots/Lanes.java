package dev.ehrhart.backend.search.roots;

/**
 * Arithmetic modulo a prime p &lt; 2^50 on whole arrays, in loops that the JIT turns into vector
 * instructions.
 *
 * <p>An element is an integer of size at most 3p/4, held in a double, and every result is exact. A
 * fused multiplication gives what rounding took from a product. Only the quotient by p is inexact:
 * three roundings put it off by less than 3·2^−53·(9/16)p &lt; 1/4, so the remainder is again at
 * most 3p/4.
 */
final class Lanes {
  // Adding this leaves no place for a fraction.
  private static final double ROUNDER = 0x1.8p52;

  private final double minusPrime;
  private final double reciprocal;
  private final int width;

  Lanes(long prime, int width) {
    minusPrime = (double) -prime;
    reciprocal = 1.0 / (double) prime;
    this.width = width;
  }

  /** Sets out to a·b. */
  void multiply(double[] out, double[] a, double[] b) {
    double minus = minusPrime;
    double inverse = reciprocal;
    for (int i = 0, end = width; i < end; i++) {
      double x = a[i];
      double y = b[i];
      double high = x * y;
      out[i] =
          Math.fma(Math.fma(high, inverse, ROUNDER) - ROUNDER, minus, high) + Math.fma(x, y, -high);
    }
  }

  /** Sets out to a·b + c. */
  void multiplyAdd(double[] out, double[] a, double[] b, double[] c) {
    double minus = minusPrime;
    double inverse = reciprocal;
    for (int i = 0, end = width; i < end; i++) {
      double x = a[i];
      double y = b[i];
      double z = c[i];
      double high = x * y;
      out[i] =
          Math.fma(Math.fma(high + z, inverse, ROUNDER) - ROUNDER, minus, high)
              + (Math.fma(x, y, -high) + z);
    }
  }

  /** Returns a·b for single elements. */
  double multiply(double x, double y) {
    double high = x * y;
    return Math.fma(Math.fma(high, reciprocal, ROUNDER) - ROUNDER, minusPrime, high)
        + Math.fma(x, y, -high);
  }
}
