package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A prime field with the roots of unity of some order, as elements for {@link Lanes}. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Field(long prime, double[] roots, double[] reciprocals) implements Serializable {
  /** Returns the fields of the largest such primes, with the reciprocals up to some number. */
  static Stream<Field> of(int order, int reciprocals) {
    long step = 2L * order;
    return LongStream.iterate((Words.MODULUS_BOUND - 2) / step * step + 1, prime -> prime - step)
        .filter(PrimeField::isPrime)
        .mapToObj(
            prime ->
                new Field(
                    prime,
                    centred(roots(prime, order), prime),
                    centred(
                        LongStream.rangeClosed(0, reciprocals)
                            .map(k -> k == 0 ? 0 : Words.inverseMod(k, prime))
                            .toArray(),
                        prime)));
  }

  private static long[] roots(long prime, int order) {
    PrimeField field = new PrimeField(prime);
    for (long base = 2; ; base++) {
      long root = field.residue(field.power(field.of(base), (prime - 1) / order));
      long[] powers =
          LongStream.iterate(1, power -> Words.multiplyMod(power, root, prime))
              .limit(order)
              .toArray();
      if (Arrays.stream(powers).skip(1).noneMatch(power -> power == 1)) {
        return powers;
      }
    }
  }

  private static double[] centred(long[] residues, long prime) {
    return Arrays.stream(residues)
        .mapToDouble(residue -> (double) (2 * residue > prime ? residue - prime : residue))
        .toArray();
  }
}
