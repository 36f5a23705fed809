package dev.ehrhart.algebra.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the field's shortcuts with big integers and with single products. */
class PrimeFieldTest {
  @ParameterizedTest
  @ValueSource(longs = {4099, 1_000_000_007, 1_125_899_906_842_597L})
  void aDotProductIsTheSumOfItsProducts(long prime) {
    PrimeField field = new PrimeField(prime);
    Random random = new Random(prime);
    for (int terms = 0; terms < 5000; terms += 1 + terms / 8) {
      long[] a = random.longs(terms, -2 * prime, 2 * prime).toArray();
      long[] b = random.longs(2L * terms, -2 * prime, 2 * prime).toArray();
      long sum = 0;
      for (int k = 0; k < terms; k++) {
        sum += field.multiply(a[k], b[b.length - 1 - 2 * k]);
      }
      assertThat(field.residue(field.dot(a, 0, b, b.length - 1, -2, terms)))
          .isEqualTo(field.residue(sum));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {4099, 1_000_000_007, 1_125_899_906_842_597L})
  void shrinkingKeepsTheElement(long prime) {
    PrimeField field = new PrimeField(prime);
    for (long element : new Random(prime).longs(1000).toArray()) {
      assertThat(field.shrink(element)).isBetween(-prime, 2 * prime);
      assertThat(Math.floorMod(field.shrink(element), prime))
          .isEqualTo(Math.floorMod(element, prime));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {33, 3_215_031_001L, 341_550_071_728_001L})
  void primesAreThoseOfBigIntegers(long first) {
    // The last two ranges hold strong pseudoprimes to the first four and the first eight bases.
    for (long odd = first; odd < first + 1000; odd += 2) {
      assertThat(PrimeField.isPrime(odd)).isEqualTo(BigInteger.valueOf(odd).isProbablePrime(60));
    }
  }
}
