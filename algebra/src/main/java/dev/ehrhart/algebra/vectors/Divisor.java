package dev.ehrhart.algebra.vectors;

import dev.ehrhart.algebra.numbers.Words;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A positive integer, prepared for many divisions that leave no remainder. */
public final class Divisor {
  /** The number 1. */
  public static final Divisor ONE = new Divisor(1, null);

  private final long word;
  private final @Nullable BigInteger wide;
  final int shift;
  final long oddInverse;

  private Divisor(long word, @Nullable BigInteger wide) {
    this.word = word;
    this.wide = wide;
    this.shift = Long.numberOfTrailingZeros(word);
    this.oddInverse = Words.inverseOfOdd(word >> shift);
  }

  /** Returns a divisor of the given size, whatever the sign. */
  public static Divisor of(BigInteger value) {
    BigInteger size = value.abs();
    return size.bitLength() <= IntVector.WORD_BITS ? of(size.longValue()) : new Divisor(0, size);
  }

  static Divisor of(long value) {
    if (value == 0) {
      throw new ArithmeticException("division by zero");
    }
    return Math.abs(value) == 1 ? ONE : new Divisor(Math.abs(value), null);
  }

  /** Tells whether {@link #word} holds the value. */
  public boolean isSmall() {
    return wide == null;
  }

  /** Returns the value if it is small, and 0 otherwise. */
  public long word() {
    return word;
  }

  /** Returns the value. */
  public BigInteger value() {
    return wide == null ? BigInteger.valueOf(word) : wide;
  }

  /** Returns an approximation. */
  public double doubleValue() {
    return wide == null ? (double) word : wide.doubleValue();
  }

  /** Returns the approximate natural logarithm, which is finite for every size. */
  public double log() {
    if (wide == null) {
      return StrictMath.log((double) word);
    }
    int excess = wide.bitLength() - IntVector.WORD_BITS;
    return StrictMath.log(wide.shiftRight(excess).doubleValue()) + excess * StrictMath.log(2);
  }
}
