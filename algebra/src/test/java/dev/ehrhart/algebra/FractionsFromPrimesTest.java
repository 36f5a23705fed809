package dev.ehrhart.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.volumes.Heights;
import dev.ehrhart.algebra.volumes.Residues;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FractionsFromPrimesTest {
  @Test
  void aCommonMultipleTakesEachPrimeAsOftenAsSomeVerticesCan() {
    Heights heights = new Heights();
    heights.add(BigInteger.valueOf(4), 5);
    heights.add(BigInteger.valueOf(6), 1);
    heights.add(BigInteger.valueOf(35), 2);
    // Three vertices have at most 2^6, 3, 5^2 and 7^2, and the lcm is 420.
    assertThat(heights.commonMultiple(3, 0)).isEqualTo(64 * 3 * 25 * 49);
    assertThat(heights.commonMultiple(3, 1)).isEqualTo(64 * 3 * 25 * 49 * 420);
    assertThat(heights.commonMultiple(1, 0)).isEqualTo(420);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 60, 130, 1000, 50_000})
  void aFractionOfEitherSignIsRecovered(int bits) {
    Random random = new Random(bits);
    BigInteger size = new BigInteger(bits, random);
    BigInteger denominator = BigInteger.valueOf(15).pow(bits / 4);
    for (BigInteger numerator : new BigInteger[] {size, size.negate()}) {
      Residues residues = new Residues();
      for (int i = 0; i < Residues.primesFor(bits); i++) {
        BigInteger prime = BigInteger.valueOf(PrimeField.largest(i).prime());
        residues.add(
            PrimeField.largest(i), numerator.mod(prime).multiply(denominator.modInverse(prime)));
      }
      assertThat(residues.recover(denominator)).isEqualTo(Rational.of(numerator, denominator));
    }
  }
}
