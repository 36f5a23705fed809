package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.TRIANGLE;
import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.constraints;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalizTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* a # triangle */ amb_space 3 polytope 3 -1/2 0 1.5 0 0 5/4 HilbertSeries",
        "amb_space auto polytope [[-1/2, 0]; [3/2 0] [0; 5/4]] expansion_degree 5",
        "amb_space 3 polytope transpose 3 -1/2 3/2 0 0 0 5/4",
        "amb_space 2 vertices 2 sparse 1:-1 3:2; 1:3 3:2; vertices 1 0 5 4",
        "amb_space 2 polyhedron 3 -1 0 2 3 0 2 0 5 4 inhom_inequalities 1 0 1 0",
        "3\n3\n-1 0 2\n3 0 2\n0 5 4\nvertices"
      })
  void readsVertices(String text) {
    assertThat(read("", text).description()).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inhom_inequalities 1 -2 -3 6 nonnegative",
        "inhom_inequalities 1 -2 -3 6 signs sparse 1..2:1;",
        "inhom_inequalities [[-2 -3 6]] inequalities unit_matrix",
        "constraints 1 2 3 <= 6 nonnegative",
        "constraints 1 symbolic 2x[1] <= 6 - 3x[2]; nonnegative",
        "constraints 1 2 3 < 7 nonnegative",
        "vertices 3 0 0 1 9 0 1 0 9 1 inhom_inequalities 1 -2 -3 6"
      })
  void readsConstraints(String items) {
    assertThat(polytope("amb_space 2 " + items).vertices())
        .isEqualTo(Points.parse("0 0; 0 2; 3 0").points());
  }

  @Test
  void theOrthantIsTheDefaultOnlyWithoutInequalities() {
    String line = "amb_space 2 inhom_equations 1 1 1 -2 ";
    assertThat(read("", line).description())
        .isEqualTo(constraints("-1 0 <= 0", "0 -1 <= 0", "1 1 = 2"));
    assertThat(read("", line + "inequalities 0").description()).isEqualTo(constraints("1 1 = 2"));
    assertThat(read("", line + "no_pos_orth_def").description()).isEqualTo(constraints("1 1 = 2"));
  }

  /** The counts are in degrees 1 to 6, worked out from the definition of each item. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "amb_space 2 nonnegative total_degree | 2 3 4 5 6 7",
        "amb_space 2 cone 2 1 0 0 1 grading 2 2 | 0 2 0 3 0 4",
        "amb_space 2 cone 2 1 0 1 3 dehomogenization unit_vector 1 | 4 7 10 13 16 19",
        "amb_space 2 cone 3 2 0 3 9 2 1 | 4 7 10 13 16 19",
        "amb_space 2 inequalities 2 0 1 3 -1 | 4 7 10 13 16 19",
        "amb_space 2 cone_and_lattice 2 1 0 1 3 | 2 3 4 5 6 7",
        "amb_space 2 congruences 1 1 0 2 total_degree | 1 2 2 3 3 4",
        "amb_space 3 lattice 2 1 1 0 0 0 1 total_degree | 1 2 2 3 3 4",
        "amb_space 3 cone unit_matrix saturation 2 2 2 0 0 0 5 total_degree | 1 2 2 3 3 4",
        "amb_space 2 hom_constraints 2 symbolic x[1] >= 0; 2x[1] <= 1; grading 0 1 | 1 2 2 3 3 4",
        "amb_space 1 vertices 2 0 1 1 1 constraints 1 symbolic x[1] ~ 0 (2); | 1 2 2 3 3 4",
        "amb_space 2 polytope 2 0 1 congruences 1 1 0 2 | 1 2 2 3 3 4",
        "amb_space 1 vertices 2 0 1 1 1 inhom_congruences 1 1 -2 3 | 0 1 2 1 2 3",
        "amb_space 1 vertices 2 0 1 1 1 lattice 1 3 offset 2 | 0 1 2 1 2 3",
        "amb_space 1 vertices 2 0 1 1 1 rational_lattice 1 1/2 | 3 5 7 9 11 13",
        "amb_space 1 strict_signs 1 inhom_inequalities 1 -1 2 | 2 3 4 5 6 7"
      })
  void countsWhatNormalizCounts(String text, String counts) {
    Polytope polytope = polytope(text);
    assertThat(IntStream.rangeClosed(1, 6).mapToObj(t -> "" + count(polytope, t, List.of())))
        .containsExactly(counts.split(" ", -1));
  }

  @Test
  void notesWhereNormalizWouldDivideTheGrading() {
    for (String cone : List.of("cone 1 1 1", "equations 1 1 -1", "inequalities 3 1 -1 -1 1 1 0")) {
      String text = "amb_space 2 " + cone + " grading 1 2";
      assertThat(read("", text).notes()).singleElement().asString().contains("grading by 3");
      assertThat(read("", text + " NoGradingDenom").notes()).isEmpty();
    }
    assertThat(read("", "amb_space 2 nonnegative grading 1 2").notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "number_field min_poly (a^2 - 2) | number_field",
        "cone unit_matrix open_facets 1 0 | open_facets",
        "cone unit_matrix projection_coordinates 1 0 | projection_coordinates",
        "vertices 1 0 0 1 cone 1 1 0 | unbounded",
        "cone unit_matrix grading 1 0 | unbounded",
        "cone 2 2 1 1 3 | grading",
        "vertices 1 1 1 0 | denominator",
        "polytope 1 0 grading 0 1 | polytope with grading",
        "polytope 2 0 HilbertSeries | row 2",
        "polytope 1 0 1 | number of rows",
        "cone [[1 0 0]] | 2 columns",
        "lattice 1 1/2 0 | integers",
        "congruences 1 1 1 0 | modulus",
        "grading sparse 3:1; | outside",
        "constraints 1 symbolic x[3] >= 0; | x3",
        "equations 1 1 1 Nonnegative | Nonnegative"
      })
  void refusesByName(String items, String cause) {
    assertRefused("", "amb_space 2\n" + items, cause);
  }

  private static Polytope polytope(String text) {
    return Ehrhart.create().of(read("", text).description()).polytope();
  }

  /** Tries every integer point of the bounding box of tP that starts with some coordinates. */
  private static long count(Polytope polytope, int t, List<Rational> start) {
    Rational scale = Rational.of(t);
    if (start.size() == polytope.ambientDimension()) {
      Point x = Point.of(start).scale(scale.inverse());
      return polytope.facets().stream().allMatch(facet -> slack(facet, x) >= 0)
              && polytope.equations().stream().allMatch(equation -> slack(equation, x) == 0)
          ? 1
          : 0;
    }
    List<Rational> range =
        polytope.vertices().stream()
            .map(v -> v.get(start.size()).multiply(scale))
            .sorted()
            .toList();
    long count = 0;
    long top = range.get(range.size() - 1).floor().longValueExact();
    for (long x = range.get(0).ceiling().longValueExact(); x <= top; x++) {
      List<Rational> longer = new ArrayList<>(start);
      longer.add(Rational.of(x));
      count += count(polytope, t, longer);
    }
    return count;
  }

  private static int slack(Constraint constraint, Point x) {
    return constraint.bound().compareTo(constraint.normal().dot(x));
  }
}
