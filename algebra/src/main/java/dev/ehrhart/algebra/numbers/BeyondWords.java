package dev.ehrhart.algebra.numbers;

import java.math.BigInteger;

/**
 * Unwinds a kernel on machine words that has met a number too large for it. Its caller then takes
 * another way. It is no {@link ArithmeticException}, so that a defect is never taken for it.
 */
public final class BeyondWords extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BeyondWords() {
    super("a number is too large for a machine word", null, false, false);
  }

  /** Returns a number as a word. */
  public static long word(BigInteger number) {
    if (number.bitLength() >= Long.SIZE) {
      throw new BeyondWords();
    }
    return number.longValue();
  }

  /** Returns a product as a word. */
  public static long product(long a, long b) {
    long low = a * b;
    if (Math.multiplyHigh(a, b) != low >> (Long.SIZE - 1)) {
      throw new BeyondWords();
    }
    return low;
  }
}
