package dev.ehrhart.algebra.modular;

import java.math.BigInteger;
import java.util.List;

/** Recovers integers from their remainders modulo distinct primes. */
public final class ChineseRemainder {
  private final BigInteger modulus;
  private final BigInteger[] idempotents;

  public ChineseRemainder(long[] primes) {
    BigInteger product = BigInteger.ONE;
    for (long prime : primes) {
      product = product.multiply(BigInteger.valueOf(prime));
    }
    modulus = product;
    idempotents = new BigInteger[primes.length];
    for (int i = 0; i < primes.length; i++) {
      BigInteger prime = BigInteger.valueOf(primes[i]);
      BigInteger others = modulus.divide(prime);
      idempotents[i] = others.multiply(others.modInverse(prime));
    }
  }

  /** Returns the integer of least size that is congruent to each remainder, reduced or not. */
  public BigInteger recover(List<BigInteger> remainders) {
    BigInteger half = modulus.shiftRight(1);
    BigInteger sum = half;
    for (int i = 0; i < idempotents.length; i++) {
      sum = sum.add(idempotents[i].multiply(remainders.get(i)));
    }
    return sum.mod(modulus).subtract(half);
  }
}
