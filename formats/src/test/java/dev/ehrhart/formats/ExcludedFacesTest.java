package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.assertIsSet;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.formats.internal.text.Chart;
import org.junit.jupiter.api.Test;

class ExcludedFacesTest {
  private static PolyhedralSet normaliz(String text) {
    return read("p.in", text).set();
  }

  @Test
  void theyAreStrictInequalitiesInPlaceOfTheDefaultOrthant() {
    assertIsSet(
        normaliz("amb_space 2 excluded_faces 2 1 1 -1 1 grading 0 1"), (x, y) -> y == 1 && x == 0);
    assertIsSet(
        normaliz("amb_space 2 inhom_excluded_faces 2 1 0 3 -1 -1 4"),
        (x, y) -> x > -3 && x + y < 4);
    assertIsSet(
        normaliz("amb_space 2 inhom_excluded_faces 1 -1 -1 4 excluded_faces 1 1 -1 nonnegative"),
        (x, y) -> x > y && y >= 0 && x + y < 4);
  }

  @Test
  void generatorsStayGenerators() {
    PolyhedralSet set = normaliz("amb_space 3 polytope 3 0 0 2 0 0 2 excluded_faces 1 -1 -1 2");
    assertThat(set.kind()).isEqualTo(PolyhedralSet.Kind.ALL);
    assertThat(set.members().get(0).polyhedron()).isEqualTo(Points.parse("0 0; 2 0; 0 2"));
    assertIsSet(set.members().get(1), (x, y) -> x + y < 2);
  }

  @Test
  void theyCutGeneratorsThatBreakThem() {
    assertIsSet(
        normaliz("amb_space 3 polytope 3 0 0 5 0 0 5 excluded_faces 1 1 0 -1"),
        (x, y) -> x > 1 && y >= 0 && x + y <= 5);
  }

  @Test
  void aChartListsTheSetInTheCoordinatesOfTheFile() {
    Reading reading =
        read(
            "p.in",
            "amb_space 2 inhom_excluded_faces 1 -1 -1 3 excluded_faces 1 1 0 signs 0 1 congruences 1 1 2 3");
    assertThat(
            Chart.of(reading)
                .orElseThrow()
                .points(
                    reading.set(),
                    (PolyhedralSet set) ->
                        Inputs.grid().stream().filter(p -> Inputs.contains(set, p))))
        .containsExactly(Point.of(1, 1));
  }
}
