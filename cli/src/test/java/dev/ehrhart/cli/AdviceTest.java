package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each piece of advice is followed, and must then work. */
class AdviceTest {
  private static final String LONG_PERIOD = "0; 101/2; -37";

  @Test
  void aLimitThatCannotBeLiftedIsNotOffered() {
    Outcome table = Outcome.of("-e", "0 0; 1 0; 0 0.3333333333333333");
    table.assertRefused(3, "if you mean 1/3", "any limit", "ehrhart count", "ehrhart formula");
    assertThat(table.err()).doesNotContain("--max-pieces", "--range", "--integer");
    assertThat(Outcome.of("formula", "-e", "0 0; 1 0; 0 0.3333333333333333").code()).isZero();
    Outcome values = Outcome.of("count", "-e", "0; 1", "0..1e30");
    values.assertRefused(3, "shorter range");
    assertThat(values.err()).doesNotContain("--max-pieces");
  }

  @Test
  void everyWayAroundALongTableWorks() {
    Outcome.of("-e", LONG_PERIOD, "--max-pieces", "120")
        .assertRefused(3, "--max-pieces lifts", "--range A..B", "--integer", "ehrhart formula");
    for (String way : List.of("--range=0..1/10", "--integer", "formula")) {
      assertThat(Outcome.of(way, "-e", LONG_PERIOD, "--max-pieces", "120").result()).isNotEmpty();
    }
    Outcome.of("-e", LONG_PERIOD, "--max-pieces", "120", "--range", "0..1.9")
        .assertRefused(3, "A shorter --range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "levels | 0; 101/2; -37 | ehrhart count",
        "series | 0; 1/101; -1/37 | ehrhart count",
        "--integer | 0; 1/101; -1/37 | ehrhart count",
        "generating | 0; 100 | ehrhart points",
        "formula | [N, M] -> { [i] : 0 <= i < N and i < M } | ehrhart count"
      })
  void noCommandIsOfferedAnOptionThatItRefuses(String command, String input, String other) {
    Outcome outcome = Outcome.of(command, "-e", input, "--max-pieces", "1");
    outcome.assertRefused(3, "--max-pieces lifts", other);
    assertThat(outcome.err()).doesNotContain("--range", "--integer", "formula");
  }

  @Test
  void onlyTheOptionsThatWereGivenAreBlamedForTheTime() {
    Outcome forced =
        Outcome.of(
            "count",
            "-e",
            Outcome.TETRAHEDRON,
            "9",
            "--backend",
            "bruteforce",
            "--max-work",
            "1e-9");
    forced.assertRefused(3, "--max-work lifts", "Without --backend the");
    assertThat(forced.err()).doesNotContain("--method", "ehrhart count");
    Outcome free = Outcome.of("-e", Outcome.TETRAHEDRON, "--max-work", "1e-12");
    free.assertRefused(3, "--max-work lifts", "ehrhart count");
    assertThat(free.err()).doesNotContain("--backend");
  }

  @Test
  void countIsNotToldThatCountsNeedLessMemory() throws Exception {
    Outcome outcome = Outcome.of(Outcome.process("-Xmx16m", "count", "-e", "0; 1", "0..3e6"));
    outcome.assertRefused(3, "out of memory", "-Xmx1g");
    assertThat(outcome.err()).doesNotContainIgnoringCase("count");
  }

  @Test
  void parametersAreOfferedToTheCommandsThatTakeThem() {
    String nest = "0 <= i < N; 0 <= j < M";
    Outcome.of("-e", nest).assertRefused(2, "add --parameters M,N", "nonnegative");
    assertThat(Outcome.of("count", "-e", nest, "--parameters", "M,N", "3,4").result())
        .isEqualTo("12\n");
    for (String command : List.of("series", "levels", "generating")) {
      Outcome.of(command, "-e", "0 <= i <= N; 0 <= j <= M")
          .assertRefused(2, "write numbers", "ehrhart count --parameters M,N");
    }
    for (String command : List.of("volume", "points")) {
      Outcome.of(command, "-e", nest).assertRefused(2, "add --parameters M,N");
    }
    Outcome.of("levels", "-e", nest, "--parameters", "M,N")
        .assertRefused(2, "use count, formula, points or volume");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0; 0.3333 | 1/3",
        "0; -2.666667 | 8/3",
        "0; 1.42857142857e-1 | 1/7",
        "0; 0.30000000000000004 | 3/10",
        "0; 0.9999999999999999 | 1",
        "0 <= x < 0.0909090909 | 1/11",
        "x >= 0; 0.83333333x <= 1 | 5/6"
      })
  void aRoundedFractionIsNamed(String input, String fraction) {
    assertThat(Outcome.of("volume", "-e", input).err()).contains("if you mean " + fraction + ",");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.333", "0.0625", "0.0001", "1.0000001", "3.14159265358979", "0.123456", "1/3"})
  void otherNumbersPassInSilence(String number) {
    assertThat(Outcome.of("count", "-e", "0; " + number, number).err()).isEmpty();
  }

  @Test
  void aRoundedDilationIsNamedButKept() {
    Outcome outcome = Outcome.of("count", "-e", "0; 3", "0.3333333333333333", "1/3");
    assertThat(outcome.result()).isEqualTo("1\n2\n");
    assertThat(outcome.err()).contains("if you mean 1/3");
    Outcome.of("series", "-q", "-e", "0; 0.3333333333333333; -1")
        .assertRefused(3, "if you mean 1/3");
  }
}
