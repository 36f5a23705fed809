package dev.ehrhart.api;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An exact rational number, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational>, Serializable {
  private static final long serialVersionUID = 1L;

  /** The number 0. */
  public static final Rational ZERO = new Rational(0, 1, null);

  /** The number 1. */
  public static final Rational ONE = new Rational(1, 1, null);

  // A value whose parts both have at most 62 bits is always held in the longs.
  private static final int WORD_BITS = 62;
  private static final long WORD_BOUND = 1L << WORD_BITS;

  private final long top;
  private final long bottom;
  private final BigInteger @Nullable [] wide;

  private Rational(long top, long bottom, BigInteger @Nullable [] wide) {
    this.top = top;
    this.bottom = bottom;
    this.wide = wide;
  }

  /** Returns an integer as a rational. */
  public static Rational of(long value) {
    return fits(value) ? new Rational(value, 1, null) : of(BigInteger.valueOf(value));
  }

  /** Returns an integer as a rational. */
  public static Rational of(BigInteger value) {
    return coprime(value, BigInteger.ONE);
  }

  /** Returns a quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(long numerator, long denominator) {
    if (denominator == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (!fits(numerator) || !fits(denominator)) {
      return reduce(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    if (denominator == 1) {
      return new Rational(numerator, 1, null);
    }
    long divisor =
        Long.signum(denominator) * Euclid.gcd(Math.abs(numerator), Math.abs(denominator));
    return new Rational(numerator / divisor, denominator / divisor, null);
  }

  /** Returns a quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return numerator.bitLength() < Long.SIZE && denominator.bitLength() < Long.SIZE
        ? of(numerator.longValue(), denominator.longValue())
        : reduce(numerator, denominator);
  }

  /**
   * Reads {@code 7}, {@code -5/2}, {@code 2.5} or {@code 1e30}, exactly.
   *
   * @throws InvalidInputException if the text is none of these, or divides by zero
   * @throws LimitExceededException beyond 10,000 digits, or an exponent of 10,000
   */
  public static Rational parse(String text) {
    return Numerals.parse(text.strip());
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return wide == null ? BigInteger.valueOf(top) : wide[0];
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return wide == null ? BigInteger.valueOf(bottom) : wide[1];
  }

  /** Returns −1, 0 or 1. */
  public int signum() {
    return wide == null ? Long.signum(top) : wide[0].signum();
  }

  /** Tells whether the denominator is 1. */
  public boolean isInteger() {
    return wide == null ? bottom == 1 : wide[1].equals(BigInteger.ONE);
  }

  /** Returns this + other. */
  public Rational add(Rational other) {
    if (wide == null
        && other.wide == null
        && productFits(top, other.bottom)
        && productFits(other.top, bottom)
        && productFits(bottom, other.bottom)) {
      return of(top * other.bottom + other.top * bottom, bottom * other.bottom);
    }
    // Only what the denominators share can cancel (Henrici), so a short term costs linear time.
    BigInteger shared = Euclid.gcd(denominator(), other.denominator());
    BigInteger own = quotient(denominator(), shared);
    BigInteger sum =
        numerator()
            .multiply(quotient(other.denominator(), shared))
            .add(other.numerator().multiply(own));
    BigInteger cancelled = Euclid.gcd(sum, shared);
    return coprime(
        quotient(sum, cancelled), own.multiply(quotient(other.denominator(), cancelled)));
  }

  /** Returns this − other. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns this · other. */
  public Rational multiply(Rational other) {
    if (other.top == 1 && other.bottom == 1) {
      return this;
    }
    if (wide == null
        && other.wide == null
        && productFits(top, other.top)
        && productFits(bottom, other.bottom)) {
      return of(top * other.top, bottom * other.bottom);
    }
    BigInteger first = Euclid.gcd(numerator(), other.denominator());
    BigInteger second = Euclid.gcd(other.numerator(), denominator());
    return coprime(
        quotient(numerator(), first).multiply(quotient(other.numerator(), second)),
        quotient(denominator(), second).multiply(quotient(other.denominator(), first)));
  }

  /** Returns this / other; a zero divisor is an {@link ArithmeticException}. */
  public Rational divide(Rational other) {
    return multiply(other.inverse());
  }

  /** Returns −this. */
  public Rational negate() {
    return wide == null ? new Rational(-top, bottom, null) : coprime(wide[0].negate(), wide[1]);
  }

  /** Returns |this|. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns 1 / this; zero is an {@link ArithmeticException}. */
  public Rational inverse() {
    if (signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return wide == null
        ? new Rational(Long.signum(top) * bottom, Math.abs(top), null)
        : coprime(signum() < 0 ? wide[1].negate() : wide[1], wide[0].abs());
  }

  /** Returns an integer power, which may be negative. */
  public Rational pow(int exponent) {
    Rational base = exponent < 0 ? inverse() : this;
    int times = Math.absExact(exponent);
    return coprime(base.numerator().pow(times), base.denominator().pow(times));
  }

  /** Returns ⌊this⌋. */
  public BigInteger floor() {
    if (wide == null) {
      return BigInteger.valueOf(Math.floorDiv(top, bottom));
    }
    BigInteger[] parts = wide[0].divideAndRemainder(wide[1]);
    return parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }

  /** Returns ⌈this⌉. */
  public BigInteger ceiling() {
    return isInteger() ? numerator() : floor().add(BigInteger.ONE);
  }

  /** Returns d·{this/d}, which lies in [0, d) for a positive modulus d. */
  public Rational mod(Rational modulus) {
    return subtract(modulus.multiply(of(divide(modulus).floor())));
  }

  /** Returns an approximation, infinite beyond the range of a double. */
  public double doubleValue() {
    if (wide == null) {
      return (double) top / (double) bottom;
    }
    int up = Math.max(0, wide[0].bitLength() - Long.SIZE);
    int down = Math.max(0, wide[1].bitLength() - Long.SIZE);
    return Math.scalb(
        wide[0].shiftRight(up).doubleValue() / wide[1].shiftRight(down).doubleValue(), up - down);
  }

  @Override
  public int compareTo(Rational other) {
    if (wide != null || other.wide != null) {
      return numerator()
          .multiply(other.denominator())
          .compareTo(other.numerator().multiply(denominator()));
    }
    if (bottom == other.bottom) {
      return Long.compare(top, other.top);
    }
    int high =
        Long.compare(Math.multiplyHigh(top, other.bottom), Math.multiplyHigh(other.top, bottom));
    return high != 0 ? high : Long.compareUnsigned(top * other.bottom, other.top * bottom);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && top == that.top
        && bottom == that.bottom
        && Arrays.equals(wide, that.wide);
  }

  @Override
  public int hashCode() {
    return wide == null ? Long.hashCode(top * 0x9E3779B97F4A7C15L + bottom) : Arrays.hashCode(wide);
  }

  /** Returns {@code 7} or {@code -5/2}. */
  @Override
  public String toString() {
    if (wide == null) {
      return bottom == 1 ? Long.toString(top) : top + "/" + bottom;
    }
    return isInteger() ? wide[0].toString() : wide[0] + "/" + wide[1];
  }

  private static Rational reduce(BigInteger numerator, BigInteger denominator) {
    BigInteger divisor = Euclid.gcd(numerator, denominator.abs());
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    return coprime(quotient(numerator, divisor), quotient(denominator, divisor));
  }

  private static Rational coprime(BigInteger numerator, BigInteger denominator) {
    return numerator.abs().bitLength() <= WORD_BITS && denominator.bitLength() <= WORD_BITS
        ? new Rational(numerator.longValue(), denominator.longValue(), null)
        : new Rational(0, 0, new BigInteger[] {numerator, denominator});
  }

  private static boolean fits(long value) {
    return -WORD_BOUND < value && value < WORD_BOUND;
  }

  private static boolean productFits(long a, long b) {
    return Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b))
        >= 2 * Long.SIZE - WORD_BITS;
  }

  private static BigInteger quotient(BigInteger value, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
  }
}
