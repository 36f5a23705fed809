package dev.ehrhart.algebra.volumes;

import dev.ehrhart.algebra.modular.ChineseRemainder;
import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The remainders of one fraction modulo some primes, from which it is recovered. */
public final class Residues {
  // Chinese remaindering takes quadratic space, which is 100 MB for this many.
  private static final int MAX_PRIMES = 4096;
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
    long[] primes = new long[size()];
    List<BigInteger> numerators = new ArrayList<>();
    for (int i = 0; i < primes.length; i++) {
      primes[i] = fields.get(i).prime();
      BigInteger prime = BigInteger.valueOf(primes[i]);
      numerators.add(denominator.mod(prime).multiply(remainders.get(i)).mod(prime));
    }
    return Rational.of(new ChineseRemainder(primes).recover(numerators), denominator);
  }
}
