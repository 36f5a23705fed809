package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Section 4 of Cao and Chen, line by line. */
class PaperExampleTest {
  private static final Points TETRAHEDRON = Points.parse("0 0 0; 1 1 0; 1 0 1; 0 1 1");

  @ParameterizedTest
  @MethodSource("dev.ehrhart.Routes#all")
  void theClosedTetrahedron(Ehrhart ehrhart) {
    EhrhartFunction function = ehrhart.of(TETRAHEDRON);
    assertThat(function.levels()).hasToString("[1 on [0, 1), 1 on [3/2, 5/2)]");
    assertThat(function.pieces())
        .map(Piece::toString)
        .containsExactly(
            "[0, 1/2): [[1, -5/3, 1, -1/3], [5/3, -2, 1], [1, -1], [1/3]]",
            "[1/2, 1): [[1, -13/6, 3/2, -1/3], [13/6, -3, 1], [3/2, -1], [1/3]]");
    assertThat(function.volume()).isEqualTo(Rational.of(1, 3));
    assertThat(function.series()).hasToString("[1, 0, 1] / (1 - z^1)^4");
    assertThat(function.coefficient(2).at(Rational.of(-1, 4))).isEqualTo(Rational.of(3, 4));
    assertThat(function.coefficient(3).intervals())
        .map(Interval::toString)
        .containsExactly("[0, 1)");
  }

  @ParameterizedTest
  @MethodSource("dev.ehrhart.Routes#all")
  void theOpenTetrahedron(Ehrhart ehrhart) {
    EhrhartFunction function = ehrhart.of(TETRAHEDRON).interior();
    assertThat(function.levels()).hasToString("[1 on (3/2, 5/2], 1 on (3, 4]]");
    assertThat(function.pieces())
        .map(Piece::toString)
        .containsExactly(
            "(-1, -1/2]: [[-1, -13/6, -3/2, -1/3], [13/6, 3, 1], [-3/2, -1], [1/3]]",
            "(-1/2, 0]: [[-1, -5/3, -1, -1/3], [5/3, 2, 1], [-1, -1], [1/3]]");
    assertThat(function.at(0)).isEqualTo(-1);
    assertThat(function.coefficient(2).at(Rational.of(5, 2))).isEqualTo(Rational.of(-1));
  }

  @Test
  void theDeterminedSetsAndTheirIntervals() {
    EhrhartFunction function = Ehrhart.create().of(TETRAHEDRON);
    List<String> points = new ArrayList<>();
    function.forEachDeterminedSet((simplex, set) -> points.add(set.toString()));
    function.interior().forEachDeterminedSet((simplex, set) -> points.add(set.toString()));
    assertThat(points)
        .containsExactly(
            "[(0 0 0): [0, 1), (1 1 1): [3/2, 5/2)]", "[(1 1 1): (3/2, 5/2], (2 2 2): (3, 4]]");
  }
}
