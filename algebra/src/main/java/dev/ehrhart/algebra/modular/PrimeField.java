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

  /** Takes an odd prime below 2^50. */
  public PrimeField(long prime) {
    this.prime = prime;
    inverse = Words.inverseOfOdd(prime);
    long radix = (Long.remainderUnsigned(-1L, prime) + 1) % prime;
    radixSquared = Words.multiplyMod(radix, radix, prime);
    one = radix;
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

  public long multiply(long a, long b) {
    return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, prime);
  }

  /** Returns 1/element; zero is an {@link ArithmeticException}. */
  public long invert(long element) {
    return of(Words.inverseMod(residue(element), prime));
  }

  private static boolean isPrime(long candidate) {
    int twos = Long.numberOfTrailingZeros(candidate - 1);
    for (int witness : WITNESSES) {
      long power = 1;
      for (int bit = Words.bits(candidate); bit >= twos; bit--) {
        power = Words.multiplyMod(power, power, candidate);
        if (((candidate - 1) >> bit & 1) != 0) {
          power = Words.multiplyMod(power, witness, candidate);
        }
      }
      boolean passes = power == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = power == candidate - 1;
        power = Words.multiplyMod(power, power, candidate);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }
}
