package dev.ehrhart.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void addsBeyondTheRangeOfALong() {
    BigInteger max = BigInteger.valueOf(Long.MAX_VALUE);
    Tally part =
        Tally.empty().add("a", Long.MAX_VALUE, Long.MIN_VALUE).add("a", List.of(max.pow(2)));
    Tally sum = Tally.empty().add("a", 0, 0, 5).add(part).add(part);
    assertThat(sum.get("a"))
        .containsExactly(
            max.pow(2).add(max).shiftLeft(1),
            BigInteger.ONE.shiftLeft(64).negate(),
            BigInteger.valueOf(5));
    assertThat(part.get("a")).hasSize(2);
    assertThat(sum.get("b")).isEmpty();
  }
}
