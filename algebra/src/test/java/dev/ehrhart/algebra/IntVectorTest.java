package dev.ehrhart.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntVectorTest {
  /** The sizes reach the plain path, the 128-bit path and the big integers. */
  @Property(seed = "1", tries = 3000)
  void anExactQuotientIsTheSameOnEveryPath(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger divisor =
        new BigInteger(random.nextInt(40), random)
            .add(BigInteger.ONE)
            .shiftLeft(random.nextInt(25));
    BigInteger a = Draws.integer(random, 1 + random.nextInt(66));
    BigInteger b = Draws.integer(random, 1 + random.nextInt(66));
    IntVector x = Draws.vectors(random, 1, 3, random.nextInt(20)).get(0).scale(divisor);
    IntVector y = Draws.vectors(random, 1, 3, random.nextInt(20)).get(0).scale(divisor);
    assertThat(x.combine(a, b, y, Divisor.of(divisor)))
        .isEqualTo(
            IntVector.generate(
                3, i -> a.multiply(x.get(i)).add(b.multiply(y.get(i))).divide(divisor)));
  }

  @Property(seed = "2")
  void scalarProductsNeverWrap(@ForAll long seed) {
    Random random = new Random(seed);
    IntVector x = Draws.vectors(random, 1, 7, 25 + random.nextInt(15)).get(0);
    IntVector y = Draws.vectors(random, 1, 7, 25 + random.nextInt(15)).get(0);
    BigInteger plain =
        IntStream.range(0, 7)
            .mapToObj(i -> x.get(i).multiply(y.get(i)))
            .reduce(BigInteger.ZERO, BigInteger::add);
    assertThat(x.dot(y)).isEqualTo(plain);
    assertThat(x.dots(new IntVector[] {y}).get(0)).isEqualTo(plain);
    assertThat(x.dotSign(y)).isEqualTo(plain.signum());
  }

  @Test
  void theExtremeLongsAreHeldWide() {
    IntVector vector = IntVector.of(Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(vector.negate().get(0)).isEqualTo(BigInteger.ONE.shiftLeft(63));
    assertThat(vector.isSmall()).isFalse();
  }
}
