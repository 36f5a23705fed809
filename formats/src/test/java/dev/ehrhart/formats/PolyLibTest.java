package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.constraints;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.Points;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of PolyLib and barvinok. */
class PolyLibTest {
  private static final String TRIANGLE = "3 4\n1 -2 -3 6\n1 1 0 0\n1 0 1 0\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        TRIANGLE + "1 2\n1 1",
        TRIANGLE + "0 2\nThe title",
        "D 1\n" + TRIANGLE + "F 0\n7",
        "3 4 triangle\n1 -2 -3 6 the slope\n1 1 0 0 x is nonnegative\n1 0 1 0 nonnegative y"
      })
  void withoutParametersItIsAPolytope(String text) {
    assertThat(read("p.in", text).description())
        .isEqualTo(constraints("2 3 <= 6", "-1 0 <= 0", "0 -1 <= 0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 -1", "0 1"})
  void aFalseContextLeavesNothing(String row) {
    assertThat(read("p.in", TRIANGLE + "1 2\n" + row).description()).isEqualTo(Points.empty(2));
  }

  @ParameterizedTest
  @CsvSource({
    "E 1, line 5, P 1",
    "E 3;P 0, line 5, 2 coordinates",
    "E 2;P 1, line 6, 0 coordinates",
    "E 1;P 0;0 2, line 7, more follows"
  })
  void existentialVariablesMustFitTheMatrix(String rest, String place, String cause) {
    assertRefused("p.polylib", TRIANGLE + rest.replace(';', '\n'), place, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 5", "0 3\nE 1", "0 3\n" + TRIANGLE})
  void unionsAndWideContextsAreRefused(String rest) {
    assertRefused("p.in", TRIANGLE + rest, "line ");
    assertRefused(
        "p.polylib", TRIANGLE + rest, rest.startsWith("0 3") ? "line 6" : "line 5", "parameters");
  }

  @Test
  void aContextThatMayBeASecondPolytopeIsADoubt() {
    assertRefused("p.in", TRIANGLE + TRIANGLE, "--from polylib", "--from palp");
    assertRefused(
        "p.in",
        "3 5\n1 0 0 -1 0\n0 1 0 -1 0\n0 0 1 -1 0\n2 3\n1 0 -1\n0 1 -1",
        "--from polylib",
        "--from palp");
    assertThat(read("p.polylib", TRIANGLE + TRIANGLE).notes())
        .singleElement()
        .asString()
        .contains("union");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|P, Q",
        "n m|n, m",
        "n|n, Q",
        "n m and more|n, m",
        "-----|P, Q",
        "n n|P, Q",
        "x1 m|P, Q"
      })
  void namesFollowTheContext(@Nullable String line, String names) {
    String text =
        "2 5\n1 1 -1 0 0\n1 -1 0 1 0\n0 4\n" + (line == null ? "" : line + "\n1st example: x <= 1");
    assertThat(read("p.in", text).summary()).contains("dimension 1; parameters " + names + ";");
  }

  @Test
  void theContextIsAConditionOnTheParameters() {
    ParametricSet family =
        read("p", "2 4\n1 1 0 1\n1 -2 1 0\n1 3\n1 -1 4\nN").parametric().orElseThrow();
    assertThat(family.parameters()).containsExactly("N");
    Inputs.assertIsSet(family.joint(), (x, n) -> x >= -1 && 2 * x <= n && n <= 4);
  }

  @Test
  void aRowIsALine() {
    assertRefused("p.polylib", "2 3\n1 1\n0\n1 -1 4", "line 2", "2 columns");
    assertRefused("p.polylib", "2 3\n1 1 0 1 -1 4", "line 2", "6 columns");
  }

  @Test
  void verticesEndWithTheirDenominators() {
    assertThat(read("", "vertices\n\n2 3\n\n1 0 1\n1 13 2").description())
        .isEqualTo(Points.parse("0; 13/2"));
    assertRefused("", "vertices\n2 3\n1 0 1\n1 1 0", "line 4", "unbounded");
    assertThat(read("", "Vertices\n2 3\n1 0\n0 1").description())
        .isEqualTo(Points.parse("2 3; 1 0; 0 1"));
  }
}
