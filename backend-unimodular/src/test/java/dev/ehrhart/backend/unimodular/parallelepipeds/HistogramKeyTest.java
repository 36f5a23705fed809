package dev.ehrhart.backend.unimodular.parallelepipeds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramKeyTest {
  @ParameterizedTest
  @CsvSource({
    "ADDED, 1, + 1 4",
    "SUBTRACTED, 1, - 1 4",
    "ENTERS_AT, 3/2, [3/2 1 4",
    "ENTERS_AFTER, 1, (1 1 4",
    "LEAVES_AT, 7, )7 1 4",
    "LEAVES_AFTER, 1/2, ]1/2 1 4",
    "ONLY_AT, 2, =2 1 4"
  })
  void theTextIsThatOfStoredCheckpoints(Event.Fate fate, String bound, String text) {
    HistogramKey key = new HistogramKey(new Event(fate, Rational.parse(bound)), new int[] {4, 1});
    assertThat(key.encode()).isEqualTo(text);
    assertThat(HistogramKey.decode(text)).isEqualTo(key);
  }
}
