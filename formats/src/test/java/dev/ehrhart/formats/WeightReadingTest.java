package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightReadingTest {
  private static final Reading SQUARE = read("", "0 <= x <= 1; 0 <= y <= 1");

  private static Arguments weight(String text, IntBinaryOperator value) {
    return Arguments.of(text, value);
  }

  static Stream<Arguments> weights() {
    return Stream.of(
        weight("3x^2 - y/2 * 4", (x, y) -> 3 * x * x - 2 * y),
        weight("-x**2 + -(y - 1)^3", (x, y) -> -x * x - (y - 1) * (y - 1) * (y - 1)),
        weight("x y (x + 1)(y - 2)", (x, y) -> x * y * (x + 1) * (y - 2)),
        weight("x1 * x[2] - x_1^0", (x, y) -> x * y - 1),
        weight("1/2x * 2^(1 + 1) + 0.5(2y)", (x, y) -> 2 * x + y),
        weight("−7", (x, y) -> -7),
        weight("2^2000 x / 2^1999 + 0^0", (x, y) -> 2 * x + 1),
        weight("x - x", (x, y) -> 0));
  }

  @ParameterizedTest
  @MethodSource("weights")
  void hasTheValuesOfThePolynomial(String text, IntBinaryOperator value) {
    assertValues(SQUARE.withWeight(text), value);
  }

  private static void assertValues(Reading reading, IntBinaryOperator value) {
    for (Point p : Inputs.grid()) {
      assertThat(reading.weight().orElseThrow().at(p))
          .isEqualTo(Rational.of(value.applyAsInt(Inputs.entry(p, 0), Inputs.entry(p, 1))));
    }
  }

  @Test
  void aWeightedReadingHasNoDescription() {
    Reading weighted = SQUARE.withWeight("x");
    assertThat(SQUARE.weight()).isEmpty();
    assertThat(weighted.set().polyhedron()).isEqualTo(SQUARE.description());
    assertThatThrownBy(weighted::description)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("has a weight", "set()", "weight()");
  }

  @Test
  void theNamesOfTheFileWin() {
    Reading shifted = read("", "0 <= x0 <= x1 <= 1");
    assertValues(shifted.withWeight("x[1] - 3x0"), (x, y) -> y - 3 * x);
    assertThatThrownBy(() -> shifted.withWeight("x2")).hasMessageContaining("are x0, x1");
    assertValues(
        read("p.csv", "Width,h_1\n0,0\n1,2").withWeight("Width^2 h_1 + h1"),
        (x, y) -> x * x * y + y);
    assertValues(read("", "0 0\n1 5").withWeight("x1 - 2x2"), (x, y) -> x - 2 * y);
  }

  @Test
  void aPowerOfALinearFormStaysOneTerm() {
    assertThat(SQUARE.withWeight("(x + 2y)^500").weight().orElseThrow().terms()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x + z @ character 5: 'z' is unknown; the variables are x, y",
        "xy @ 'xy' is unknown",
        "x3 @ 'x3' is unknown",
        "x^-1 @ character 3: this is no polynomial: an exponent is negative",
        "x^(1/2) @ fraction; the variables are x, y",
        "2^x @ a variable is in an exponent",
        "1/x @ divides by a variable",
        "x/(y - y) @ divides by zero",
        "x//2 @ single /",
        "x^2^3 @ '^3'",
        "x 2 @ '2'",
        "(x @ ')'",
        "|x| @ a variable",
        "x + @ nothing more"
      })
  void refusesWithThePlaceAndTheCause(String text, String cause) {
    assertThatThrownBy(() -> SQUARE.withWeight(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("the weight", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^5000", "x^99999999999", "((9^999)^999)^999"})
  void hugePowersMeetALimit(String text) {
    assertThatThrownBy(() -> SQUARE.withWeight(text))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of");
  }

  @Test
  void normalizGivesAWeightThatCanBeReplaced() {
    Reading reading =
        read("p.in", "amb_space 3 polytope 2 0 0 1 1 polynomial\nx[1]^2 -\n3*x[2];\nIntegral");
    assertValues(reading, (x, y) -> x * x - 3 * y);
    assertValues(reading.withWeight("x2"), (x, y) -> y);
    assertThat(reading.notes()).isEmpty();
    Inputs.assertRefused(
        "p.in", "amb_space 2 cone 1 1 1 polynomial\nx[1] +\nx[3];", "line 3", "are x1, x2");
    Inputs.assertRefused("p.in", "amb_space 2 cone 1 1 1 polynomial x[1]", "; is missing");
  }

  @Test
  void aWeightedHeightIsKept() {
    Reading reading = read("p.in", "amb_space 2 polytope 2 0 3 polynomial x[1]*x[2];");
    assertThat(reading.set().polyhedron()).isEqualTo(Points.parse("0 1; 3 1"));
    assertValues(reading, (x, y) -> x * y);
    assertThat(reading.notes()).singleElement().asString().contains("x[2]", "height 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lattice 2 2 1 0 3", "congruences 1 1 2 3", "lattice 2 2 0 0 3 offset 1 1"})
  void aWeightIsInTheCoordinatesOfTheFile(String lattice) {
    String file = "amb_space 2 vertices 3 1 2 1 7 3 1 4 5 1 " + lattice;
    for (Reading reading :
        List.of(
            read("p.in", file + " polynomial x[1]^2*x[2];"),
            read("p.in", file).withWeight("x1^2 x2"))) {
      assertThat(((Points) reading.set().polyhedron()).points())
          .extracting(reading.weight().orElseThrow()::at)
          .containsExactly(Rational.of(2), Rational.of(147), Rational.of(80));
    }
  }
}
