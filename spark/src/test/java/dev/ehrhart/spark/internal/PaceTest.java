package dev.ehrhart.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "nothing is known,         1000000,     0,        0,    1",
    "little is known,          1000000,    20,  1000000,    8",
    "a task takes a second,    1000000, 10000,  9900000,  101",
    "long units go singly,     1000000, 10000, 5000000000,  1",
    "tiny units are capped,    1000000, 10000,     1000, 1024",
    "the end tapers,             12000, 10000,  9900000,   50",
    "but not to mere overhead,   10010, 10000,  9900000,   10"
  })
  void unitsForTenCores(String rule, long estimate, int done, long nanosEach, int expected) {
    Pace pace = new Pace(estimate);
    pace.dealt(done);
    pace.finished(done, done * nanosEach);
    assertThat(pace.units(10)).as(rule).isEqualTo(expected);
  }
}
