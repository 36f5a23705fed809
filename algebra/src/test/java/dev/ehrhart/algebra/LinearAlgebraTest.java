package dev.ehrhart.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.lattices.FloatingLll;
import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.lattices.Lll;
import dev.ehrhart.algebra.modular.ChineseRemainder;
import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
  @Property(seed = "1", tries = 300)
  void theInverseIsTheAdjugateOverTheDeterminant(@ForAll long seed) {
    Random random = new Random(seed);
    List<IntVector> basis = Draws.vectors(random, 4, 4, 1 + random.nextInt(40));
    BigInteger determinant = Draws.determinant(basis).abs();
    if (determinant.signum() == 0) {
      assertThatThrownBy(() -> Tableau.inverse(basis)).isInstanceOf(ArithmeticException.class);
      return;
    }
    Tableau inverse = Tableau.inverse(basis);
    assertThat(inverse.denominator().value()).isEqualTo(determinant);
    for (int j = 0; j < 4; j++) {
      assertThat(inverse.dots(basis.get(j)))
          .isEqualTo(IntVector.units(4).get(j).scale(determinant));
    }
  }

  @Property(seed = "2", tries = 200)
  void aKernelAndItsStepAreABasisOfTheWholeLattice(@ForAll long seed) {
    Random random = new Random(seed);
    IntVector form =
        Draws.vectors(random, 1, 4, 2 + random.nextInt(90)).get(0).append(BigInteger.valueOf(6));
    Lattice.Slice slice = Lattice.kernel(List.of(), 5).slice(form);
    List<IntVector> basis = new ArrayList<>(slice.kernel().basis());
    assertThat(basis).allMatch(vector -> form.dotSign(vector) == 0);
    basis.add(slice.step().orElseThrow());
    assertThat(Draws.determinant(basis).abs()).isOne();
    assertThat(form.dot(basis.get(4))).isEqualTo(form.content().value());
  }

  @Test
  void reductionFindsTheUnitVectorsBehindASkewBasis() {
    List<IntVector> skew =
        List.of(
            IntVector.of(1, 1_000_003, 17), IntVector.of(5, 5_000_016, 999), IntVector.of(0, 0, 1));
    assertThat(Lll.reduce(skew)).allMatch(vector -> vector.dot(vector).equals(BigInteger.ONE));
  }

  @Property(seed = "4", tries = 300)
  void roundingNeverChangesTheLattice(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 5 + random.nextInt(66);
    IntVector[] basis = IntVector.units(5).toArray(new IntVector[0]);
    basis[0] = IntVector.generate(5, i -> new BigInteger(bits, random).setBit(bits - 1));
    for (int k = 1; k < 5; k++) {
      basis[k] = basis[k].scale(BigInteger.ONE.shiftLeft(bits - 1).add(BigInteger.ONE));
    }
    Tableau before = Tableau.inverse(List.of(basis));
    IntVector[] reduced = FloatingLll.reduce(basis);
    assertThat(Tableau.inverse(List.of(reduced)).denominator().value())
        .isEqualTo(before.denominator().value());
    assertThat(reduced)
        .allMatch(vector -> before.dots(vector).centered(before.denominator()).isZero());
  }

  @Property(seed = "3")
  void fieldArithmeticAgreesWithBigIntegers(@ForAll long a, @ForAll long b) {
    PrimeField field = PrimeField.largest(Math.floorMod(a, 3));
    BigInteger prime = BigInteger.valueOf(field.prime());
    long product =
        BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).mod(prime).longValueExact();
    assertThat(field.residue(field.multiply(field.of(a), field.of(b)))).isEqualTo(product);
    assertThat(Words.multiplyMod(a % field.prime(), b % field.prime(), field.prime()))
        .isEqualTo(product);
    assertThat(Words.gcd(a >> 2, b >> 2))
        .isEqualTo(BigInteger.valueOf(a >> 2).gcd(BigInteger.valueOf(b >> 2)).longValueExact());
  }

  @Test
  void thePrimesAreConsecutiveAndRecoverSignedIntegers() {
    long[] primes = IntStream.range(0, 5).mapToLong(i -> PrimeField.largest(i).prime()).toArray();
    for (int i = 1; i < primes.length; i++) {
      assertThat(BigInteger.valueOf(primes[i]).nextProbablePrime()).isEqualTo(primes[i - 1]);
      assertThat(BigInteger.valueOf(primes[i]).isProbablePrime(100)).isTrue();
    }
    BigInteger value = BigInteger.TEN.pow(70).negate();
    assertThat(
            new ChineseRemainder(primes)
                .recover(
                    Arrays.stream(primes)
                        .mapToObj(prime -> value.mod(BigInteger.valueOf(prime)))
                        .toList()))
        .isEqualTo(value);
  }
}
