package dev.ehrhart.algebra.volumes;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The remainders of one fraction modulo some primes, from which it is recovered. */
public final class Residues {
  // A gcd of so many words takes seconds, in which it cannot be cancelled.
  private static final int MAX_PRIMES = 1 << 16;
  // Each prime is just below 2^50.
  private static final double BITS_PER_PRIME = 49.9;

  private final List<PrimeField> fields = new ArrayList<>();
  private final List<BigInteger> remainders = new ArrayList<>();

  /** Returns how many primes fix an integer with so many bits and a sign. */
  public static int primesFor(double bits) {
    double count = Math.ceil((bits + 1) / BITS_PER_PRIME);
    if (count > MAX_PRIMES) {
      throw new LimitExceededException(
          "the exact volume or integral may need more than the limit of "
              + (long) (MAX_PRIMES * BITS_PER_PRIME)
              + " bits");
    }
    return (int) count;
  }

  /** Returns how many primes there are so far. */
  public int size() {
    return fields.size();
  }

  /** Adds the remainder, reduced or not, modulo one more prime. */
  public void add(PrimeField field, BigInteger remainder) {
    fields.add(field);
    remainders.add(remainder);
  }

  /**
   * Returns the fraction, given a denominator over which there are primes enough for its numerator.
   */
  public Rational recover(BigInteger denominator) {
    Moduli all = moduli(0, size());
    BigInteger half = all.product.shiftRight(1);
    BigInteger numerator = combine(all, denominator, BigInteger.ONE).add(half).mod(all.product);
    return Rational.of(numerator.subtract(half), denominator);
  }

  /** The product of the primes from some index on, and those of its two halves. */
  private record Moduli(int first, BigInteger product, List<Moduli> halves) {}

  private Moduli moduli(int from, int to) {
    if (to - from == 1) {
      return new Moduli(from, BigInteger.valueOf(fields.get(from).prime()), List.of());
    }
    Moduli left = moduli(from, (from + to) / 2);
    Moduli right = moduli((from + to) / 2, to);
    return new Moduli(from, left.product.multiply(right.product), List.of(left, right));
  }

  /**
   * Returns an integer that is the fraction times factor/others modulo some of the primes. One
   * multiplier for each prime would take quadratic time and space.
   */
  private BigInteger combine(Moduli moduli, BigInteger factor, BigInteger others) {
    CancelledException.throwIfInterrupted();
    BigInteger product = moduli.product;
    BigInteger top = factor.mod(product);
    BigInteger bottom = others.mod(product);
    if (moduli.halves.isEmpty()) {
      return top.multiply(remainders.get(moduli.first))
          .multiply(bottom.modInverse(product))
          .mod(product);
    }
    Moduli left = moduli.halves.get(0);
    Moduli right = moduli.halves.get(1);
    return combine(left, top, bottom.multiply(right.product))
        .multiply(right.product)
        .add(combine(right, top, bottom.multiply(left.product)).multiply(left.product));
  }
}
