package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on sets with parameters. */
class ParameterCommandsTest {
  private static final String NEST = "[N, M] -> { [i, j] : 0 <= i < N and i <= j < M }";

  @Test
  void countTakesTuplesByPositionOrByName() {
    assertThat(run("count", "10,20", "M=3,N=7/2", "-1,5", "1e9,2").result())
        .isEqualTo("155\n6\n0\n3\n");
    assertThat(run("count", "1..2,2..4", "--step", "2", "--format", "csv").result())
        .isEqualTo("N,M,count\n1,2,2\n1,4,4\n");
    assertThat(run("count", "2,2", "--weight", "j*N/3", "--format", "json").result())
        .endsWith(
            "\"parameters\":[\"N\",\"M\"],\"counts\":[{\"at\":[\"2\",\"2\"],\"count\":\"4/3\"}]}\n");
  }

  @Test
  void oneParameterTakesRangesAndNegativeValuesWithoutANote() {
    Outcome outcome =
        Outcome.of("count", "-e", "-3 <= x <= n", "--parameters", "n", "-5..-2", "n=1/2");
    assertThat(outcome.result()).isEqualTo("0\n0\n1\n2\n4\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void aBadTupleIsRefusedWithItsCause() {
    run("count", "10", "20").assertRefused(2, "'10' has 1 value", "N, M");
    run("count", "N=1").assertRefused(2, "no value for M");
    run("count", "N=1,K=2").assertRefused(2, "unknown name 'K'");
    run("count", "N=1,N=2").assertRefused(2, "N twice");
    run("count", "N=1,2").assertRefused(2, "only some");
    run("count", "1,sqrt(-1)").assertRefused(2, "value of M", "not real");
    run("count", "1,").assertRefused(2, "value of M");
    run("count", "1..20,1..20", "--max-pieces", "100").assertRefused(3, "400 values");
    Outcome.of("count", "-e", "0; 1", "1,2").assertRefused(2, "no parameters");
  }

  @ParameterizedTest
  @CsvSource({
    "first 3, no parameters",
    "levels, no parameters",
    "convert, no parameters",
    "points, one value for each parameter",
    "--interior, write < and >",
    "--range 0..1, add the bounds",
    "formula --coefficient 1, whole formula",
    "'count 1,1 --coefficient 1', whole formula",
    "series, parameter"
  })
  void whatNeedsADilationIsRefused(String job, String advice) {
    run(job.split(" ")).assertRefused(2, advice);
  }

  @Test
  void whatNeedsParametersIsRefusedWithoutThem() {
    Outcome.of("-e", "0; 1", "--format", "isl").assertRefused(2, "with parameters");
    Outcome.of("formula", "-e", "0; 1", "--integer").assertRefused(2, "only with parameters");
  }

  @Test
  void theFormulaIsTheChambers() {
    assertThat(run("formula", "--integer").result())
        .isEqualTo(run("--integer").result())
        .contains("for integer N, M");
    assertThat(run("formula").result()).isEqualTo(run().result()).contains("for real N, M");
    assertThat(run("--format", "isl").result())
        .isEqualTo(run("--format", "isl", "--integer").result());
  }

  @Test
  void theCheckTakesParameters() {
    assertThat(run("check", "--weight", "i + N").result())
        .containsPattern("integer chambers +holds");
  }

  @Test
  void infoNamesVariablesAndParameters() {
    assertThat(run("info").result()).contains("isl", "variables   i, j\n", "parameters  N, M\n");
    assertThat(run("info", "--format", "json").result()).contains("\"variables\":[\"i\",\"j\"]");
  }

  @Test
  void aSeriesThatStartsBelowZeroHasAShift() {
    // The counts are 1, 2, 3 and so on from n = -3.
    assertThat(
            Outcome.of("series", "-e", "-3 <= x <= n", "--parameters", "n", "--format", "json")
                .result())
        .contains(
            "\"shift\":-3,\"numerator\":[\"1\"],\"denominator\":[{\"exponent\":1,\"multiplicity\":2}]");
  }

  @Test
  void filesWithAndWithoutParametersShareACall() {
    assertThat(
            run("--integer", Outcome.ROOT.resolve("examples/tetrahedron.txt").toString()).result())
        .containsSubsequence("== -e\n", "chambers", "tetrahedron.txt\n", "least period 1");
  }

  private static Outcome run(String... words) {
    return Outcome.of(
        Stream.concat(Stream.of("-e", NEST), Stream.of(words)).toArray(String[]::new));
  }
}
