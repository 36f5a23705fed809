package dev.ehrhart.algebra.numbers;

/** Number theory on machine words. */
public final class Words {
  /** The moduli of {@link #multiplyMod} lie below this. */
  public static final long MODULUS_BOUND = 1L << 50;

  private Words() {}

  /** Returns the nonnegative greatest common divisor. */
  public static long gcd(long a, long b) {
    a = Math.abs(a);
    b = Math.abs(b);
    if (a == 0 || b == 0) {
      return a | b;
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    a >>= Long.numberOfTrailingZeros(a);
    while (b != 0 && a != 1) {
      b >>= Long.numberOfTrailingZeros(b);
      long smaller = Math.min(a, b);
      b = Math.abs(a - b);
      a = smaller;
    }
    return a << twos;
  }

  /** Returns the least k with |value| &lt; 2^k, or 64 for the least long. */
  public static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  /** Returns a·b mod m in [0, m), for |a|, |b| ≤ m &lt; 2^50. */
  public static long multiplyMod(long a, long b, long modulus) {
    // The quotient is off by at most 1, so the wrapped difference is exact and small.
    long quotient = (long) ((double) a * (double) b / (double) modulus);
    long rest = a * b - quotient * modulus;
    while (rest < 0) {
      rest += modulus;
    }
    while (rest >= modulus) {
      rest -= modulus;
    }
    return rest;
  }

  /** Returns the inverse of an odd number modulo 2^64. */
  public static long inverseOfOdd(long odd) {
    // Newton's step doubles the 5 correct bits of the start.
    long inverse = (3 * odd) ^ 2;
    for (int step = 0; step < 4; step++) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /** Returns the inverse in [0, m) of a number coprime to m. */
  public static long inverseMod(long value, long modulus) {
    long a = Math.floorMod(value, modulus);
    long b = modulus;
    long x = 1;
    long y = 0;
    while (b != 0) {
      long quotient = a / b;
      long rest = a - quotient * b;
      long next = x - quotient * y;
      a = b;
      b = rest;
      x = y;
      y = next;
    }
    if (a != 1) {
      throw new ArithmeticException(value + " has no inverse modulo " + modulus);
    }
    return Math.floorMod(x, modulus);
  }

  /**
   * Spreads the bits of a word, one to one: a multiplication by an odd number after each of two
   * folds.
   */
  public static long mix(long word) {
    long folded = (word ^ (word >>> 32)) * 0x9E3779B97F4A7C15L + 1;
    return (folded ^ (folded >>> 29)) * 0x9E3779B97F4A7C15L;
  }
}
