package dev.ehrhart.algebra.modular;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arithmetic modulo an odd prime p &lt; 2^50, in Montgomery form: the long x stands for x/2^64.
 *
 * <p>Elements are signed and need not be reduced. A product has size at most |ab|/2^64 + p/2, so a
 * sum of up to 2^13 products is again a valid factor, if the other factor is a single product.
 */
public final class PrimeField {
  private static final List<PrimeField> LARGEST = new ArrayList<>();
  // Miller and Rabin's test with these bases is a proof below 3·10^18 (Jiang and Deng).
  private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23};

  private final long prime;
  private final long inverse;
  private final long radixSquared;
  private final long one;
  private final long reciprocal;

  /** Takes an odd prime below 2^50. */
  public PrimeField(long prime) {
    this.prime = prime;
    inverse = Words.inverseOfOdd(prime);
    long radix = (Long.remainderUnsigned(-1L, prime) + 1) % prime;
    radixSquared = Words.multiplyMod(radix, radix, prime);
    one = radix;
    reciprocal = 2 * (Long.MAX_VALUE / prime);
  }

  /** Returns the field of a prime below 2^50: the largest for index 0, then the next, and so on. */
  public static PrimeField largest(int index) {
    synchronized (LARGEST) {
      while (LARGEST.size() <= index) {
        long candidate =
            LARGEST.isEmpty() ? Words.MODULUS_BOUND - 1 : LARGEST.get(LARGEST.size() - 1).prime - 2;
        while (!isPrime(candidate)) {
          candidate -= 2;
        }
        LARGEST.add(new PrimeField(candidate));
      }
      return LARGEST.get(index);
    }
  }

  public long prime() {
    return prime;
  }

  public long one() {
    return one;
  }

  /** Returns the element for an integer. */
  public long of(long value) {
    return multiply(value, radixSquared);
  }

  /** Returns the element for an integer. */
  public long of(BigInteger value) {
    return of(
        value.bitLength() < Long.SIZE
            ? value.longValue()
            : value.mod(BigInteger.valueOf(prime)).longValue());
  }

  /** Returns the element for an entry of a vector. */
  public long of(IntVector vector, int index) {
    return vector.isSmall() ? of(vector.word(index)) : of(vector.get(index));
  }

  /** Returns the integer in [0, p) that an element stands for. */
  public long residue(long element) {
    return Math.floorMod(multiply(element, 1), prime);
  }

  /** Returns the same element, smaller than p in size. */
  public long reduce(long element) {
    return multiply(element, one);
  }

  /** Returns the same element between −p and 2p, which is quicker than to {@link #reduce} it. */
  public long shrink(long element) {
    return element - Math.multiplyHigh(element, reciprocal) * prime;
  }

  public long multiply(long a, long b) {
    return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, prime);
  }

  /**
   * Multiplies the first entries of two arrays into a third, and returns the sum of the products.
   */
  public long multiply(long[] a, long[] b, long[] products, int terms) {
    long sum = 0;
    for (int k = 0; k < terms; k++) {
      long product = multiply(a[k], b[k]);
      products[k] = product;
      sum += product;
    }
    return sum;
  }

  /**
   * Returns Σ a[i + k]·b[j + k·stride] over k &lt; terms &lt; 2^15, at half the cost of the
   * products.
   */
  public long dot(long[] a, int i, long[] b, int j, int stride, int terms) {
    long high = 0;
    long low = 0;
    // The low words without their last bits, whose sum shows how often theirs has wrapped.
    long rough = terms;
    for (int k = i, l = j; k < i + terms; k++, l += stride) {
      long product = a[k] * b[l];
      high += Math.multiplyHigh(a[k], b[l]);
      low += product;
      rough += product >>> Short.SIZE;
    }
    long carries = (rough - (low >>> Short.SIZE)) >>> (Long.SIZE - Short.SIZE);
    return high + carries - Math.multiplyHigh(low * inverse, prime);
  }

  /** Returns a nonnegative power of an element. */
  public long power(long element, long exponent) {
    long power = one;
    for (int bit = Words.bits(exponent) - 1; bit >= 0; bit--) {
      power = multiply(power, power);
      if ((exponent >> bit & 1) != 0) {
        power = multiply(power, element);
      }
    }
    return power;
  }

  /** Returns 1/element; zero is an {@link ArithmeticException}. */
  public long invert(long element) {
    return of(Words.inverseMod(residue(element), prime));
  }

  /** Tells whether an odd number between 2^5 and 2^50 is a prime. */
  public static boolean isPrime(long candidate) {
    PrimeField ring = new PrimeField(candidate);
    int twos = Long.numberOfTrailingZeros(candidate - 1);
    for (int witness : WITNESSES) {
      long power = ring.power(ring.of(witness), candidate >> twos);
      boolean passes = ring.residue(power) == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = ring.residue(power) == candidate - 1;
        power = ring.multiply(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }
}
