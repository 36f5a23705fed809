package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The commands on sets and weights, and those for volumes and single coefficients. */
class SumCommandsTest {
  private static final String SEGMENT = "0 < x <= 1";
  // Its period is 10^12, and c_1 is that of the sides (a·t − {a·t} + 1)(b·t − {b·t} + 1).
  private static final String RECTANGLE = "0 <= x <= 1/1000003; 0 <= y <= 1000033/999983";

  @Test
  void aValueThatIsNoCountHasItsNote() {
    Outcome outcome = Outcome.of("count", "-e", "0 < x < 1", "0", "5");
    assertThat(outcome.result()).isEqualTo("-1\n4\n");
    assertThat(outcome.err()).contains("for t <= 0");
    assertThat(Outcome.of("series", "-e", "0 < x < 1", "--format", "json").result())
        .contains("\"numerator\":[\"0\",\"0\",\"1\"]");
  }

  @Test
  void aWeightGivesFractionsInEveryFormat() {
    assertThat(Outcome.of("count", "-e", SEGMENT, "5/2", "--weight", "x/2").result())
        .isEqualTo("3/2\n");
    assertThat(
            Outcome.of(
                    "count", "-e", SEGMENT, "3", "--weight", "x/2", "--interior", "--format", "csv")
                .result())
        .isEqualTo("t,count\n3,3/2\n");
    assertThat(Outcome.of("series", "-e", SEGMENT, "--weight", "x/2").result())
        .contains("numerator    1/2 z\n", "(1 - z)^3");
    assertThat(Outcome.of("-e", SEGMENT, "--weight", "x/2").result())
        .contains("c_2 = 1/4\n", "c_1 = -1/2 {t} + 1/4\n");
    assertThat(Outcome.of("-e", SEGMENT, "--weight", "x/2", "--format", "python").result())
        .doesNotContain("return int(");
  }

  @Test
  void theVolumeIsBareOrNormalized() {
    assertThat(Outcome.of("volume", "-e", Outcome.TETRAHEDRON).result()).isEqualTo("1/3\n");
    assertThat(Outcome.of("volume", "-e", Outcome.TETRAHEDRON, "--normalized").result())
        .isEqualTo("2\n");
    assertThat(
            Outcome.of("volume", "-e", "|x| <= 1; |y| <= 1; x > 0 or y > 0", "--format", "json")
                .result())
        .endsWith("\"dimension\":2,\"volume\":\"3\",\"normalizedVolume\":\"6\"}\n");
    assertThat(Outcome.of("volume", "-e", "x < 0; x > 0", "--normalized").result())
        .isEqualTo("0\n");
  }

  @Test
  void oneCoefficientNeedsNoTable() {
    Rational a = Rational.of(1, 1_000_003);
    Rational b = Rational.of(1_000_033, 999_983);
    Rational t = Rational.of(7, 2);
    Rational expected =
        a.multiply(Rational.ONE.subtract(b.multiply(t).mod(Rational.ONE)))
            .add(b.multiply(Rational.ONE.subtract(a.multiply(t).mod(Rational.ONE))));
    assertThat(Outcome.of("count", "-e", RECTANGLE, "7/2", "--coefficient", "1").result())
        .isEqualTo(expected + "\n");
    assertThat(Outcome.of("formula", "-e", RECTANGLE, "--coefficient", "1").result())
        .contains("{" + a + " t}", "{" + b + " t}");
    Outcome.of("-e", RECTANGLE).assertRefused(3, "pieces");
    assertThat(Outcome.of("-e", RECTANGLE, "--coefficient", "2").result())
        .contains("1 piece", "c_2 = " + a.multiply(b));
  }

  @Test
  void theCheckTakesASetWithAWeight() {
    assertThat(
            Outcome.of("check", "-e", "|x| + |y| < 2; x != y or x > 1/2", "--weight", "x*y + 1")
                .result())
        .containsPattern("bruteforce, sums +holds")
        .containsPattern("additivity over a cut +holds");
  }

  @Test
  void theInputOfACheckCanBeReadAgain() {
    for (String set :
        List.of(
            "0 <= 2x < 7; x != 1 or 3x = 2",
            "[N] -> { [i] : 0 <= 2i < 7N and (i != N or 3i = 2) }")) {
      String json = Outcome.of("check", "-e", set, "--format", "json").result();
      String input = json.split("\"input\":\"", -1)[1].split("\\\\n", -1)[0];
      assertThat(Outcome.of("count", "-e", input, "2").result()).as(input).isEqualTo("6\n");
    }
  }

  @Test
  void whatDoesNotApplyIsRefused() {
    Outcome.of("count", "-e", "x = 0 or x = 1", "1", "--interior").assertRefused(2, "union");
    Outcome.of("levels", "-e", SEGMENT).assertRefused(2, "one closed polytope");
    Outcome.of("count", "-e", SEGMENT, "1", "--weight", "y").assertRefused(2, "--weight", "'y'");
    Outcome.of("count", "-e", SEGMENT, "1", "--coefficient", "2").assertRefused(2, "no c_2");
    Outcome.of("count", "-e", SEGMENT, "pi", "--coefficient", "1").assertRefused(2, "rational");
  }

  @Test
  void anUnboundedPolyhedronHasAHilbertSeriesButNoDilations() {
    // The strip 0 ≤ y ≤ 1 from x = −1 on, graded by x.
    String strip = "amb_space 2\ninhom_inequalities 3\n0 1 0\n0 -1 1\n1 0 1\ngrading\n1 0\n";
    Outcome.of(strip, false, "-").assertRefused(2, "unbounded", "--parameters degree");
    assertThat(Outcome.of(strip, false, "-", "--integer", "--parameters", "degree").result())
        .contains("degree >= -1\n  2\n");
    assertThat(Outcome.of(strip, false, "series", "-", "--format", "json").result())
        .contains("\"numerator\":[\"2\"]", "\"shift\":-1");
  }
}
