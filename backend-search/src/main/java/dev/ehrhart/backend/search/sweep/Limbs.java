package dev.ehrhart.backend.search.sweep;

import java.math.BigInteger;

/**
 * Counts as runs of 62-bit words in an array, the lowest first. Arithmetic wraps at their common
 * length, which the caller has proved long enough for each true count.
 */
final class Limbs {
  static final int BITS = 62;
  private static final long MASK = (1L << BITS) - 1;

  private Limbs() {}

  /** Adds a count, or subtracts it if the sign is −1. */
  static void add(long[] sum, int at, int sign, long[] term, int from, int length) {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      carry += sum[at + i] + sign * term[from + i];
      sum[at + i] = carry & MASK;
      carry >>= BITS;
    }
  }

  /** Copies a count to another length, which must hold it. */
  static void copy(long[] count, int from, int length, long[] copy) {
    for (int i = 0; i < copy.length; i++) {
      copy[i] = i < length ? count[from + i] : 0;
    }
  }

  /** Multiplies by a factor below 2^62. */
  static void multiply(long[] count, long factor) {
    long carry = 0;
    for (int i = 0; i < count.length; i++) {
      long low = count[i] * factor;
      long high = Math.multiplyHigh(count[i], factor) << (Long.SIZE - BITS) | low >>> BITS;
      carry += low & MASK;
      count[i] = carry & MASK;
      carry = (carry >> BITS) + high;
    }
  }

  static boolean isZero(long[] count, int at, int length) {
    long union = 0;
    for (int i = 0; i < length; i++) {
      union |= count[at + i];
    }
    return union == 0;
  }

  static BigInteger read(long[] count, int at, int length) {
    BigInteger value = BigInteger.ZERO;
    for (int i = length - 1; i >= 0; i--) {
      value = value.shiftLeft(BITS).add(BigInteger.valueOf(count[at + i]));
    }
    return value;
  }

  static void write(BigInteger value, long[] count) {
    for (int i = 0; i < count.length; i++) {
      count[i] = value.shiftRight(BITS * i).longValue() & MASK;
    }
  }
}
