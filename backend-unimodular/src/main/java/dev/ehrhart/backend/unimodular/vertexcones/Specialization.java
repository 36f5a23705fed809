package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One prime p, above the order of the series, with a random direction c modulo p, and the constants
 * that every cone needs there. Generating functions are restricted to the curve x ↦ e^(τ·c·x).
 */
final class Specialization {
  // A product of a field element and an integer of this many bits leaves room in a long.
  private static final int SPARE_BITS = 12;

  final PrimeField field;
  final long[] weightedLogarithm;
  final long[] inverseFactorials;
  // Entry k is 1/k, for each k up to the largest determinant of a leaf. Entry 0 is unused.
  final long[] inverses;

  private final long[] direction;

  Specialization(long prime, int dimension, int order, long seed, Rational[] logarithm) {
    field = new PrimeField(prime);
    SplittableRandom random = new SplittableRandom(seed ^ prime);
    direction = new long[dimension];
    for (int i = 0; i < dimension; i++) {
      direction[i] = random.nextLong(prime) - prime / 2;
    }
    inverses = new long[Math.max(Math.max(order, 2), maxIndex(dimension)) + 1];
    inverses[1] = field.one();
    for (int k = 2; k < inverses.length; k++) {
      inverses[k] = field.multiply(field.of(-(prime / k)), inverses[(int) (prime % k)]);
    }
    inverseFactorials = new long[order + 1];
    inverseFactorials[0] = field.one();
    for (int k = 1; k <= order; k++) {
      inverseFactorials[k] = field.multiply(inverseFactorials[k - 1], inverses[k]);
    }
    weightedLogarithm = new long[logarithm.length];
    for (int k = 0; k < logarithm.length; k++) {
      weightedLogarithm[k] = element(logarithm[k]);
    }
  }

  private Specialization(Specialization base, long[] direction) {
    field = base.field;
    weightedLogarithm = base.weightedLogarithm;
    inverseFactorials = base.inverseFactorials;
    inverses = base.inverses;
    this.direction = direction;
  }

  /**
   * Returns the same prime with the direction c + shift. Further entries of the shift are ignored.
   */
  Specialization shifted(IntVector shift) {
    long half = field.prime() / 2;
    long[] moved = new long[direction.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = Math.floorMod(direction[i] + field.of(shift, i) + half, field.prime()) - half;
    }
    return new Specialization(this, moved);
  }

  /** Returns the element for a fraction whose denominator p does not divide. */
  long element(Rational value) {
    long numerator = field.of(value.numerator());
    return value.isInteger()
        ? numerator
        : field.multiply(numerator, field.invert(field.of(value.denominator())));
  }

  /** Returns the largest determinant of a leaf for which a sum over its coordinates has room. */
  static int maxIndex(int dimension) {
    return Math.max(1, (1 << SPARE_BITS) / dimension);
  }

  /** Returns c·vector. */
  long along(IntVector vector) {
    long sum = 0;
    if (vector.bits() + Words.bits(direction.length) <= SPARE_BITS + 1) {
      for (int i = 0; i < direction.length; i++) {
        sum += direction[i] * vector.word(i);
      }
    } else {
      for (int i = 0; i < direction.length; i++) {
        sum += field.multiply(direction[i], field.of(vector, i));
      }
    }
    return field.reduce(sum);
  }

  @Override
  public String toString() {
    return Arrays.toString(direction) + " modulo " + field.prime();
  }
}
