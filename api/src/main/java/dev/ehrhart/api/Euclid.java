package dev.ehrhart.api;

import java.math.BigInteger;

/**
 * Greatest common divisors of any size. That of {@link BigInteger} takes a pass over the numbers
 * for each bit, and an exact volume can have a million bits.
 *
 * <p>The leading 2k bits of a pair suggest the steps that take k bits off it (Lehmer, Schönhage).
 * Any unimodular matrix keeps the divisor, so a poor suggestion costs only time.
 */
final class Euclid {
  private static final int WORD_BITS = 62;
  // Below this, a matrix of big integers costs more than it saves.
  private static final int LONG_BITS = 4096;

  private Euclid() {}

  /** Takes nonnegative integers. */
  static long gcd(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** Takes any integer and a positive one. */
  static BigInteger gcd(BigInteger value, BigInteger positive) {
    if (positive.equals(BigInteger.ONE)) {
      return positive;
    }
    if (positive.bitLength() <= WORD_BITS) {
      long rest = (value.bitLength() > WORD_BITS ? value.remainder(positive) : value).longValue();
      return BigInteger.valueOf(gcd(positive.longValue(), Math.abs(rest)));
    }
    return Math.min(value.bitLength(), positive.bitLength()) > LONG_BITS
        ? Pair.gcd(value.abs(), positive)
        : value.gcd(positive);
  }

  /** A number as a combination of the two from which it came. */
  private record Row(BigInteger value, BigInteger first, BigInteger second) {
    static Row of(long value, long first, long second) {
      return new Row(
          BigInteger.valueOf(value), BigInteger.valueOf(first), BigInteger.valueOf(second));
    }

    /** Returns the same combination of two rows, or its negative. */
    Row appliedTo(Pair pair) {
      Row x = pair.greater;
      Row y = pair.lesser;
      Row sum = new Row(dot(x.value, y.value), dot(x.first, y.first), dot(x.second, y.second));
      return sum.value.signum() >= 0
          ? sum
          : new Row(sum.value.negate(), sum.first.negate(), sum.second.negate());
    }

    private BigInteger dot(BigInteger x, BigInteger y) {
      return first.multiply(x).add(second.multiply(y));
    }
  }

  private record Pair(Row greater, Row lesser) {
    static BigInteger gcd(BigInteger x, BigInteger y) {
      BigInteger a = x.max(y);
      BigInteger b = x.min(y);
      while (b.bitLength() > LONG_BITS) {
        Pair half = halve(b, a.remainder(b));
        a = half.greater.value;
        b = half.lesser.value;
      }
      return a.gcd(b);
    }

    /** Takes a ≥ b ≥ 0, and goes on until the lesser has half the bits of a. */
    static Pair halve(BigInteger a, BigInteger b) {
      int bits = a.bitLength();
      int target = bits / 2 + 1;
      if (bits <= WORD_BITS) {
        return halve(a.longValue(), b.longValue(), target);
      }
      Pair pair =
          new Pair(
              new Row(a, BigInteger.ONE, BigInteger.ZERO),
              new Row(b, BigInteger.ZERO, BigInteger.ONE));
      while (pair.lesser.value.bitLength() > target) {
        BigInteger x = pair.greater.value;
        int wanted = Math.min(x.bitLength() - target, Math.max(bits / 4, WORD_BITS / 2));
        int shift = x.bitLength() - 2 * wanted;
        Pair steps = halve(x.shiftRight(shift), pair.lesser.value.shiftRight(shift));
        Row one = steps.greater.appliedTo(pair);
        Row other = steps.lesser.appliedTo(pair);
        Pair next =
            one.value.compareTo(other.value) >= 0 ? new Pair(one, other) : new Pair(other, one);
        pair = next.greater.value.compareTo(x) < 0 ? next : pair.divided();
      }
      return pair;
    }

    private static Pair halve(long a, long b, int target) {
      long[] x = {a, 1, 0};
      long[] y = {b, 0, 1};
      while (y[0] >> target != 0) {
        long quotient = x[0] / y[0];
        for (int i = 0; i < x.length; i++) {
          long rest = x[i] - quotient * y[i];
          x[i] = y[i];
          y[i] = rest;
        }
      }
      return new Pair(Row.of(x[0], x[1], x[2]), Row.of(y[0], y[1], y[2]));
    }

    private Pair divided() {
      BigInteger quotient = greater.value.divide(lesser.value);
      return new Pair(
          lesser, new Row(BigInteger.ZERO, BigInteger.ONE, quotient.negate()).appliedTo(this));
    }
  }
}
