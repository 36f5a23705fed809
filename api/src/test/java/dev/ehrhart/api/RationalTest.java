package dev.ehrhart.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
  /** Integers on both sides of every size at which the representation changes. */
  @Provide
  Arbitrary<BigInteger> edges() {
    return Combinators.combine(
            Arbitraries.of(0, 3, 30, 31, 32, 61, 62, 63, 64, 130),
            Arbitraries.integers().between(-3, 3),
            Arbitraries.of(1, -1))
        .as(
            (bits, offset, sign) ->
                BigInteger.ONE
                    .shiftLeft(bits)
                    .add(BigInteger.valueOf(offset))
                    .multiply(BigInteger.valueOf(sign)))
        .filter(value -> value.signum() != 0);
  }

  @Property(seed = "1", tries = 3000)
  void arithmeticAgreesWithBigIntegers(
      @ForAll("edges") BigInteger a,
      @ForAll("edges") BigInteger b,
      @ForAll("edges") BigInteger c,
      @ForAll("edges") BigInteger d) {
    Rational x = Rational.of(a, b);
    Rational y = Rational.of(c, d);
    assertIs(x.add(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
    assertIs(x.multiply(y), a.multiply(c), b.multiply(d));
    assertIs(x.divide(y), a.multiply(d), b.multiply(c));
    assertThat(x.add(y).subtract(y)).isEqualTo(x).hasSameHashCodeAs(x);
    assertThat(Integer.signum(x.compareTo(y)))
        .isEqualTo(a.multiply(d).subtract(c.multiply(b)).signum() * b.signum() * d.signum());
    assertThat(x.subtract(Rational.of(x.floor())))
        .isGreaterThanOrEqualTo(Rational.ZERO)
        .isLessThan(Rational.ONE);
    assertThat(x.ceiling()).isEqualTo(x.negate().floor().negate());
  }

  @Test
  void longFractionsAreInLowestTerms() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      BigInteger shared = new BigInteger(random.nextInt(6000), random).add(BigInteger.ONE);
      BigInteger a = new BigInteger(random.nextInt(12_000), random).multiply(shared).negate();
      BigInteger b =
          new BigInteger(random.nextInt(12_000), random).add(BigInteger.ONE).multiply(shared);
      assertThat(Rational.of(a, b).denominator()).isEqualTo(b.divide(a.gcd(b)));
    }
  }

  @Test
  void longFractionsWithExtremeQuotientsAreInLowestTerms() {
    // gcd(2^a − 1, 2^b − 1) = 2^gcd(a, b) − 1, after a few huge quotients.
    assertThat(Rational.of(ones(30_000), ones(21_000)).denominator())
        .isEqualTo(ones(21_000).divide(ones(3_000)));
    // Consecutive Fibonacci numbers are coprime, and all their quotients are 1.
    BigInteger small = BigInteger.ONE;
    BigInteger large = BigInteger.TWO;
    while (small.bitLength() < 20_000) {
      large = large.add(small);
      small = large.subtract(small);
    }
    assertThat(Rational.of(large.multiply(ones(500)), small.multiply(ones(500))).denominator())
        .isEqualTo(small);
  }

  private static BigInteger ones(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  @ParameterizedTest
  @CsvSource({
    "7, 7",
    "-10/4, -5/2",
    "2.50, 5/2",
    "+.5, 1/2",
    "1e3, 1000",
    "25E-2, 1/4",
    "3/-6, -1/2",
    "-9223372036854775808, -9223372036854775808"
  })
  void parsesExactly(String text, String expected) {
    assertThat(Rational.parse(text)).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "O", "1/0", "1/2/3", "1,5", "--1", "1e", "NaN"})
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void refusesHugeNumbersUnread() {
    assertThatThrownBy(() -> Rational.parse("1e99999999999"))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> Rational.parse("9".repeat(10_001)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void pointsNameTheRowThatIsWrong() {
    assertThatThrownBy(() -> Points.parse("0 0; 1 x"))
        .hasMessageContaining("point 2")
        .hasMessageContaining("'x'");
    assertThatThrownBy(() -> Points.parse("0 0; 1 0; 1"))
        .hasMessageContaining("point 3 has 1 coordinates");
  }

  private static void assertIs(Rational actual, BigInteger numerator, BigInteger denominator) {
    BigInteger divisor =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    assertThat(actual.numerator()).isEqualTo(numerator.divide(divisor));
    assertThat(actual.denominator()).isEqualTo(denominator.divide(divisor));
  }
}
