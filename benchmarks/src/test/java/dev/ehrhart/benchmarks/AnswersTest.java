package dev.ehrhart.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Series;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The benchmark's own checks must be able to fail. */
class AnswersTest {
  private static final Series CHANGE = Series.of(List.of(BigInteger.ONE), Map.of(1, 1, 2, 1));

  @Test
  void aPeersPartialFractionsEqualOnlyTheRightSeries() {
    assertThat(ModularValue.of("(1/2)/((1-P) * (1-P)) + (-1/2*P^(-2))/(1-P^-2)", 7))
        .isEqualTo(ModularValue.of(CHANGE, 7));
    assertThat(ModularValue.of("(1)/((1-P) * (1-P^3))", 7))
        .isNotEqualTo(ModularValue.of(CHANGE, 7));
  }

  @Test
  void aWorkloadRejectsAnotherSeries() {
    Workload workload =
        new Workload(
            "change",
            Path.of("change.in"),
            Stream.of(1, 1, 2, 2).map(BigInteger::valueOf).toList(),
            List.of());
    assertThat(workload.matches(CHANGE)).isTrue();
    assertThat(workload.matches(Series.of(List.of(BigInteger.ONE), Map.of(1, 2)))).isFalse();
  }
}
