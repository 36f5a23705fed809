package dev.ehrhart.algebra.vectors;

import dev.ehrhart.algebra.costs.CostModel;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable vector of integers of any size.
 *
 * <p>This is where machine words meet {@link BigInteger}, so that no algorithm is written twice. A
 * vector whose entries all have at most 62 bits is held in longs. Each operation proves from bit
 * lengths that longs are enough, and is otherwise done in big integers.
 */
public final class IntVector implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final long[] NO_WORDS = {};

  static final int WORD_BITS = 62;

  private final long[] words;
  private final BigInteger @Nullable [] wide;
  private final int bits;

  private IntVector(long[] words, BigInteger @Nullable [] wide, int bits) {
    this.words = words;
    this.wide = wide;
    this.bits = bits;
  }

  /** Returns a vector that takes over the array: the caller must not change it afterwards. */
  public static IntVector of(long... entries) {
    long union = 0;
    for (long entry : entries) {
      union |= Math.abs(entry);
    }
    return Words.bits(union) <= WORD_BITS && union >= 0
        ? new IntVector(entries, null, Words.bits(union))
        : generate(entries.length, i -> BigInteger.valueOf(entries[i]));
  }

  /** Returns the vector with the given entry at each index. */
  public static IntVector generate(int length, IntFunction<BigInteger> entry) {
    BigInteger[] entries = new BigInteger[length];
    int bits = 0;
    for (int i = 0; i < length; i++) {
      entries[i] = entry.apply(i);
      bits = Math.max(bits, entries[i].abs().bitLength());
    }
    if (bits > WORD_BITS) {
      return new IntVector(NO_WORDS, entries, bits);
    }
    long[] words = new long[length];
    for (int i = 0; i < length; i++) {
      words[i] = entries[i].longValue();
    }
    return new IntVector(words, null, bits);
  }

  /** Returns the rows of the identity matrix. */
  public static List<IntVector> units(int length) {
    List<IntVector> units = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      long[] entries = new long[length];
      entries[i] = 1;
      units.add(of(entries));
    }
    return units;
  }

  /** Returns the shortest positive multiple of a rational vector that is integral. */
  public static IntVector along(Point direction) {
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < direction.dimension(); i++) {
      if (!direction.get(i).isInteger()) {
        denominator = Rationals.lcm(denominator, direction.get(i).denominator());
      }
    }
    Rational scale = Rational.of(denominator);
    return generate(direction.dimension(), i -> direction.get(i).multiply(scale).numerator())
        .primitive();
  }

  /** Returns the entries that some rows have at one index. */
  public static IntVector column(IntVector[] rows, int index) {
    long[] entries = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].wide != null) {
        return generate(rows.length, row -> rows[row].get(index));
      }
      entries[i] = rows[i].words[index];
    }
    return of(entries);
  }

  /** Returns the columns of the matrix with these rows, which have the given length. */
  public static IntVector[] transpose(IntVector[] rows, int length) {
    IntVector[] columns = new IntVector[length];
    for (int j = 0; j < length; j++) {
      columns[j] = column(rows, j);
    }
    return columns;
  }

  public int length() {
    return wide == null ? words.length : wide.length;
  }

  /** Returns the least k for which every entry lies strictly between −2^k and 2^k. */
  public int bits() {
    return bits;
  }

  /** Tells whether {@link #word} may be called. */
  public boolean isSmall() {
    return wide == null;
  }

  public boolean isZero() {
    return bits == 0;
  }

  /** Returns an entry of a small vector. */
  public long word(int index) {
    return words[index];
  }

  /** Returns a copy of the entries of a small vector. */
  public long[] toWords() {
    return words.clone();
  }

  public BigInteger get(int index) {
    return wide == null ? BigInteger.valueOf(words[index]) : wide[index];
  }

  /** Returns a double with the sign of an entry and about its size. */
  public double approximate(int index) {
    return wide == null ? (double) words[index] : wide[index].doubleValue();
  }

  public int signum(int index) {
    return wide == null ? Long.signum(words[index]) : wide[index].signum();
  }

  /** Returns an entry modulo a positive number, in [0, modulus). */
  public long mod(int index, long modulus) {
    return wide == null
        ? Math.floorMod(words[index], modulus)
        : wide[index].mod(BigInteger.valueOf(modulus)).longValue();
  }

  /** Returns the size of a nonzero entry. */
  public Divisor divisor(int index) {
    return wide == null ? Divisor.of(words[index]) : Divisor.of(wide[index]);
  }

  /** Returns the sign of the first nonzero entry, or 0. */
  public int leadingSign() {
    for (int i = 0; i < length(); i++) {
      if (signum(i) != 0) {
        return signum(i);
      }
    }
    return 0;
  }

  /** Returns the sign of the scalar product with the generic point Σ ε^k·vectors[k]. */
  public int leadingSign(List<IntVector> vectors) {
    int sign = 0;
    for (int k = 0; sign == 0 && k < vectors.size(); k++) {
      sign = dotSign(vectors.get(k));
    }
    return sign;
  }

  /** Returns the first index below a limit with a negative entry, or the limit. */
  public int firstNegative(int limit) {
    int index = 0;
    while (index < limit && (wide == null ? words[index] >= 0 : wide[index].signum() >= 0)) {
      index++;
    }
    return index;
  }

  /** Returns the entries from one index up to, but without, another. */
  public IntVector slice(int from, int to) {
    return wide == null
        ? of(Arrays.copyOfRange(words, from, to))
        : generate(to - from, i -> get(from + i));
  }

  /** Returns this vector with one more entry at the end. */
  public IntVector append(BigInteger last) {
    return generate(length() + 1, i -> i < length() ? get(i) : last);
  }

  public IntVector negate() {
    if (wide != null) {
      return generate(length(), i -> get(i).negate());
    }
    long[] negated = new long[words.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = -words[i];
    }
    return new IntVector(negated, null, bits);
  }

  public BigInteger dot(IntVector other) {
    if (dotFits(other)) {
      return BigInteger.valueOf(wordDot(other));
    }
    Budget.charge(CostModel.stepsOfAWideEntry(bits, other.bits) / 2 * length());
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < length(); i++) {
      sum = sum.add(get(i).multiply(other.get(i)));
    }
    return sum;
  }

  /** Returns the sign of the scalar product. */
  public int dotSign(IntVector other) {
    return dotFits(other) ? Long.signum(wordDot(other)) : wideDotSign(other);
  }

  /** Returns the indices of the nonzero entries. */
  public int[] support() {
    int[] indices = new int[length()];
    int count = 0;
    for (int i = 0; i < indices.length; i++) {
      if (signum(i) != 0) {
        indices[count++] = i;
      }
    }
    return Arrays.copyOf(indices, count);
  }

  /** Tells whether the entry at any of some indices is nonzero. */
  public boolean meets(int[] indices) {
    for (int index : indices) {
      if (signum(index) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Compares two vectors of one length lexicographically. */
  public static int compare(IntVector a, IntVector b) {
    if (a.wide == null && b.wide == null) {
      return Arrays.compare(a.words, b.words);
    }
    int order = 0;
    for (int i = 0; order == 0 && i < a.length(); i++) {
      order = a.get(i).compareTo(b.get(i));
    }
    return order;
  }

  /** Returns the scalar product with each of some vectors. */
  public IntVector dots(IntVector[] others) {
    long[] products = new long[others.length];
    for (int i = 0; i < others.length; i++) {
      if (!dotFits(others[i])) {
        return generate(others.length, k -> dot(others[k]));
      }
      products[i] = wordDot(others[i]);
    }
    return of(products);
  }

  /** Returns the greatest common divisor of the entries of a nonzero vector. */
  public Divisor content() {
    if (wide != null) {
      Budget.charge(CostModel.STEPS_PER_WIDE_DIVISOR * length());
      return Divisor.of(Arrays.stream(wide).reduce(BigInteger.ZERO, BigInteger::gcd));
    }
    long divisor = 0;
    for (int i = 0; i < words.length && divisor != 1; i++) {
      divisor = Words.gcd(divisor, words[i]);
    }
    return Divisor.of(divisor);
  }

  /** Returns the shortest integer vector in this direction. */
  public IntVector primitive() {
    return isZero() ? this : divide(content());
  }

  /** Divides by a number that divides every entry. */
  public IntVector divide(Divisor divisor) {
    return divisor.word() == 1 ? this : combine(1, 0, this, divisor);
  }

  /** Returns factor · this. */
  public IntVector scale(BigInteger factor) {
    return combine(factor, BigInteger.ZERO, this, Divisor.ONE);
  }

  /** Returns (a·this + b·other)/divisor, which must be integral. */
  public IntVector combine(BigInteger a, BigInteger b, IntVector other, Divisor divisor) {
    return a.bitLength() <= WORD_BITS && b.bitLength() <= WORD_BITS
        ? combine(a.longValue(), b.longValue(), other, divisor)
        : combineWide(a, b, other, divisor);
  }

  /** Returns (a·this + b·other)/divisor, which must be integral. */
  public IntVector combine(long a, long b, IntVector other, Divisor divisor) {
    int sumBits = Math.max(Words.bits(a) + bits, Words.bits(b) + other.bits) + 1;
    int quotientBits = sumBits - Words.bits(divisor.word()) + 1;
    if (wide != null || other.wide != null || !divisor.isSmall() || quotientBits > WORD_BITS) {
      return combineWide(BigInteger.valueOf(a), BigInteger.valueOf(b), other, divisor);
    }
    // An exact quotient that fits a word is the shifted sum times the inverse modulo 2^64.
    long[] x = words;
    long[] y = other.words;
    long[] result = new long[x.length];
    int shift = divisor.shift;
    long inverse = divisor.oddInverse;
    long union = 0;
    if (sumBits < Long.SIZE || shift == 0) {
      for (int i = 0; i < result.length; i++) {
        result[i] = ((a * x[i] + b * y[i]) >> shift) * inverse;
        union |= Math.abs(result[i]);
      }
    } else {
      for (int i = 0; i < result.length; i++) {
        long left = a * x[i];
        long low = left + b * y[i];
        long high =
            Math.multiplyHigh(a, x[i])
                + Math.multiplyHigh(b, y[i])
                + (Long.compareUnsigned(low, left) < 0 ? 1 : 0);
        result[i] = ((low >>> shift) | (high << -shift)) * inverse;
        union |= Math.abs(result[i]);
      }
    }
    return new IntVector(result, null, Words.bits(union));
  }

  /** Returns this vector with each entry replaced by its least remainder in absolute value. */
  public IntVector centered(Divisor modulus) {
    if (wide != null || !modulus.isSmall()) {
      BigInteger half = modulus.value().shiftRight(1);
      return generate(length(), i -> get(i).add(half).mod(modulus.value()).subtract(half));
    }
    long half = modulus.word() >> 1;
    long[] result = words.clone();
    for (int i = 0; i < result.length; i++) {
      if (Math.abs(result[i]) > half) {
        result[i] = Math.floorMod(result[i] + half, modulus.word()) - half;
      }
    }
    return of(result);
  }

  public Point toPoint() {
    return toPoint(length(), BigInteger.ONE);
  }

  /** Returns the point whose coordinates are all entries but the last, divided by the last. */
  public Point dehomogenize() {
    return toPoint(length() - 1, get(length() - 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntVector that
        && Arrays.equals(words, that.words)
        && Arrays.equals(wide, that.wide);
  }

  @Override
  public int hashCode() {
    return wide == null ? Arrays.hashCode(words) : Arrays.hashCode(wide);
  }

  @Override
  public String toString() {
    return wide == null ? Arrays.toString(words) : Arrays.toString(wide);
  }

  private Point toPoint(int count, BigInteger denominator) {
    List<Rational> coordinates = new ArrayList<>(count);
    boolean isShort = wide == null && denominator.bitLength() < Long.SIZE;
    for (int i = 0; i < count; i++) {
      coordinates.add(
          isShort
              ? Rational.of(words[i], denominator.longValue())
              : Rational.of(get(i), denominator));
    }
    return Point.of(coordinates);
  }

  private IntVector combineWide(BigInteger a, BigInteger b, IntVector other, Divisor divisor) {
    Budget.charge(
        CostModel.stepsOfAWideEntry(
                Math.max(a.bitLength(), b.bitLength()), Math.max(bits, other.bits))
            * length());
    return generate(
        length(), i -> a.multiply(get(i)).add(b.multiply(other.get(i))).divide(divisor.value()));
  }

  private boolean dotFits(IntVector other) {
    return bits + other.bits + Words.bits(length()) <= WORD_BITS
        && wide == null
        && other.wide == null;
  }

  /** Doubles give the sign if the sum exceeds twice the most that rounding can have changed it. */
  private int wideDotSign(IntVector other) {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < length(); i++) {
      double term = approximate(i) * other.approximate(i);
      sum += term;
      size += Math.abs(term);
    }
    return Math.abs(sum) > size * (length() + 3) * Math.ulp(1.0)
        ? (int) Math.signum(sum)
        : dot(other).signum();
  }

  private long wordDot(IntVector other) {
    long sum = 0;
    for (int i = 0; i < words.length; i++) {
      sum += words[i] * other.words[i];
    }
    return sum;
  }
}
