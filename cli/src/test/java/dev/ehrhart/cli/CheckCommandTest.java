package dev.ehrhart.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.terminal.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped backends agree. Wrong plugins are tried in {@code conformance}. */
class CheckCommandTest {
  private static final String TETRAHEDRON = "0 0 0;1 1 0;1 0 1;0 1 1";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void printsAVerdictAndATimeForEachBackendAndLaw() {
    assertThat(run("check", "-e", TETRAHEDRON)).isZero();
    assertThat(out.toString(UTF_8))
        .containsPattern("(?m)^lp, interior +agrees +\\d+\\.\\d{3} s$")
        .containsPattern("(?m)^reciprocity of L +holds ")
        .endsWith("\nNo disagreement.\n");
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @Test
  void showsASlowBackendAsSkippedWithTheReason() {
    assertThat(run("check", "-e", "0 0 0;1 1000 1e6;0 1 1000;0 0 1", "--skip-above", "60s"))
        .isZero();
    assertThat(out.toString(UTF_8))
        .containsPattern("(?m)^bruteforce +skipped .* above the limit of 60 s$")
        .endsWith("rows were skipped.\n");
  }

  @Test
  void doesNotPassWhenEverythingWasSkipped() {
    assertThat(run("check", "-e", TETRAHEDRON, "--skip-above", "0.000000001"))
        .isEqualTo(ExitCode.LIMIT);
    assertThat(out.toString(UTF_8)).doesNotContain("agrees").contains("Nothing could be confirmed");
  }

  @Test
  void addsUpRandomPolytopes() {
    assertThat(run("check", "--random", "4", "--seed", "-9")).isZero();
    assertThat(out.toString(UTF_8))
        .containsPattern("(?m)^bruteforce +agrees 4 ")
        .endsWith("Of 4 random polytopes with seed -9, 4 passed and 0 showed a disagreement.\n");
  }

  @Test
  void writesOneJsonObjectForEachPolytope() {
    assertThat(run("check", "--random", "2", "--format", "json")).isZero();
    assertThat(out.toString(UTF_8).lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith("{\"formatVersion\":1,"))
        .allMatch(
            line ->
                line.contains(
                    "\"passed\":true,\"rows\":[{\"name\":\"bruteforce\",\"verdict\":\"agrees\""));
  }

  @ParameterizedTest
  @CsvSource({
    "check, name a file",
    "check --random 0, --random: '0' is not a whole number",
    "check --random 1 a.txt, does not go with a file",
    "check --random 1 -e 0, --random does not go with -e",
    "check --seed 1 -e 0, --seed needs --random",
    "check -e 0 --backend lp, Unknown option: '--backend'",
    "check -e x>=0, unbounded"
  })
  void refusesBadUsageAndInput(String line, String message) {
    assertThat(run(line.split(" ", -1))).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString(UTF_8)).contains(message);
    assertThat(out.size()).isZero();
  }

  private int run(String... words) {
    PrintStream errors = new PrintStream(err, true, UTF_8);
    return Cli.run(
        new Console(
            InputStream.nullInputStream(), out, errors, false, false, Optional.empty(), code -> {}),
        List.of(words));
  }
}
