package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The volumes and the points of a family, and the short form of a formula in t. */
class MembersTest {
  private static final Ehrhart EHRHART = Ehrhart.create();

  @ParameterizedTest
  @ValueSource(strings = {"1", "x", "x*y + 3*N - 1", "(x - 2*y + M)^3 + y^2"})
  void theVolumeOnAChamberIsThatOfEachMember(String weight) {
    for (String rows :
        List.of(
            "x, y >= 0; 2x + 3y < N; 5x - y <= M + 1/2",
            "0 <= x <= N; 0 <= y <= M; x != y; 3x <= 2 or y <= 2x",
            "x, y, z >= 0; 2x + 4y + 6z = N; x <= M")) {
      Reading reading =
          PolytopeReader.create()
              .withParameters(List.of("N", "M"))
              .parse(rows)
              .get(0)
              .withWeight(weight);
      List<Chamber> chambers =
          EHRHART
              .sum(reading.parametric().orElseThrow(), reading.weight().orElseThrow())
              .volumeChambers();
      for (Point at :
          List.of(
              Point.of(7, 1),
              Point.of(3, 40),
              Point.of(List.of(Rational.of(11, 2), Rational.of(7, 3))))) {
        Reading member = reading.at(at);
        assertThat(QuantifiersTest.valueIn(chambers, at))
            .as("%s at %s", rows, at)
            .isEqualTo(EHRHART.sum(member.set(), member.weight().orElseThrow()).integral());
      }
    }
  }

  @Test
  void thePointsOfAMemberHaveOnlyTheWrittenCoordinates() {
    Reading member =
        PolytopeReader.create()
            .parse("[N] -> { [i] : 0 <= i < N and i mod 3 = 1 }")
            .get(0)
            .at(Point.of(9));
    assertThat(EHRHART.sum(member.set(), Weight.ONE).points("1"))
        .containsExactly(Point.of(1), Point.of(4), Point.of(7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x, y >= 0; 2x + 3y <= 1",
        "x, y, z >= 0; x + y + z = 1/2",
        "0 <= a <= 1; 0 <= b <= 1; 1 <= 2c <= 3; x, y >= 0; 3x + 3y = 2"
      })
  void theShortFormulaHasTheValuesOfTheFunction(String rows) {
    EhrhartFunction closed = EHRHART.of(PolytopeReader.create().parse(rows).get(0).description());
    for (EhrhartFunction function : List.of(closed, closed.interior())) {
      StepExpression formula = function.shortFormula().orElseThrow();
      for (int sixths = -13; sixths < 40; sixths++) {
        Rational t = Rational.of(sixths, 6);
        assertThat(formula.at(Point.of(List.of(t))))
            .as("at %s", t)
            .isEqualTo(Rational.of(function.at(t)));
      }
    }
  }

  @Test
  void theExistentialVariablesOfBarvinoksFilesStandBeforeTheParameters() {
    // The k = 2i with 0 <= i <= N.
    Reading reading =
        PolytopeReader.create().parse("3 5\n0 1 -2 0 0\n1 0 1 0 0\n1 0 -1 1 0\nE 1\nP 1\nN").get(0);
    assertThat(reading.parametric().orElseThrow().parameters()).containsExactly("N");
    assertThat(EHRHART.sum(reading.at(Point.of(2)).set(), Weight.ONE).points("1"))
        .containsExactly(Point.of(0), Point.of(2), Point.of(4));
  }

  @Test
  void aScriptMayGiveAUnionOfMatricesAndAssertItsCount() {
    Reading reading =
        PolytopeReader.create()
            .parse(
                "P :=\n2\n2 3\n1 1 0\n1 -1 4\n2 3\n1 1 -3 # from 3\n1 -1 9\n;\nassert((card P) = { 7 });")
            .get(0);
    assertThat(EHRHART.sum(reading.set(), Weight.ONE).at(1)).isEqualTo(Rational.of(10));
    assertThat(reading.notes()).anyMatch(note -> note.contains("'assert' is not checked"));
  }
}
