package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.constraints;
import static dev.ehrhart.formats.Inputs.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PALP's weight systems, and what it prints. */
class PalpTest {
  private static final String VERTICES = "2 3  Vertices of P\n0 3 0\n0 0 2\n";
  private static final String EQUATIONS = "3 2  Equations of P\n1 0 0\n0 1 0\n-2 -3 6\n";
  private static final Points TRIANGLE = Points.parse("0 0; 3 0; 0 2");

  /** The numbers of points and vertices are those that poly.x -g prints. */
  @ParameterizedTest
  @CsvSource({
    "5 1 1 1 1 1, 126, 5",
    "6 1 1 1 3, 39, 4",
    "1 1 1 3, 10, 3",
    "7 1 2 4, 6, 4",
    "11 2 4 5, 2, 2",
    "2 1 1 0 0  2 0 0 1 1, 9, 4",
    "2 1 1 0 0  2 0 0 1 1 /Z2: 0 1 0 1, 5, 4",
    "3 1 1 1 /Z3: 1 1 2, 3, 2",
    "5 1 1 1 1 1 /Z5: 0 1 2 3 4 /Z5: 0 1 1 3 0 M:10 5 N:26 5, 10, 5"
  })
  void aWeightSystemIsTheHullOfItsMonomials(String line, int points, int vertices) {
    EhrhartFunction function = Ehrhart.create().of(read("p.palp", line).description());
    assertThat(function.at(1)).isEqualTo(points);
    assertThat(function.polytope().vertices()).hasSize(vertices);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7 1 2 3", "2 1 1 0 0", "2 1 1 0 0 2 0 0 1", "3 1 1 -1 2"})
  void otherNumbersAreNoWeightSystem(String line) {
    assertRefused("p.palp", line, "line 1", "sum of its weights");
  }

  @Test
  void refusesWhatGivesNoPolytope() {
    assertRefused("", "3 1 1 1 /Z3: 0 1", "3 phases");
    assertRefused("", "3 1 1 1 M:4 3 N:10 3", "10 lattice points");
    assertRefused("", "M:7 3 F:3", "poly.x -v");
    assertRefused("", "3 2  Vertices of P\n-1 1\n-1 -1\n-1 -1", "columns", "rows");
    // This is what poly.x prints for the weights 30 8 7 8 7, which give a square.
    assertRefused("", "3 3  Vertices of P\n0 0 0\n-1 -1 1\n-1 1 1", "in part");
    assertThatThrownBy(() -> read("p.palp", "101" + " 1".repeat(101)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void theMatricesOfOnePolytopeGiveOneReading() {
    String pairing = "3 3  Pairing matrix of vertices and equations of P\n0 3 0\n0 0 2\n6 0 0\n";
    String text = "M:7 3 F:3\n" + VERTICES + EQUATIONS + pairing + VERTICES + VERTICES;
    assertThat(Inputs.readAll(PolytopeReader.create(), "", text.getBytes(UTF_8)))
        .extracting(Reading::description)
        .containsExactly(TRIANGLE, TRIANGLE, TRIANGLE);
    assertThat(read("", "3 1 1 1 M:10 3\n2 3  Vertices of P\n-1 2 -1\n-1 -1 2").description())
        .isEqualTo(Points.parse("-1 -1; 2 -1; -1 2"));
  }

  @Test
  void equationsEndWithTheirConstantsUnlessAllAreOne() {
    assertThat(read("", EQUATIONS).description())
        .isEqualTo(constraints("-1 0 <= 0", "0 -1 <= 0", "2 3 <= 6"));
    Reading reflexive = read("", "3 2  Vertices of P-dual <-> Equations of P\n1 0\n0 1\n-1 -1");
    assertThat(reflexive.description())
        .isEqualTo(constraints("-1 0 <= 1", "0 -1 <= 1", "1 1 <= 1"));
    assertThat(reflexive.notes()).singleElement().asString().contains("dual");
  }

  @Test
  void lineEndsInAMatrixMeanNothing() {
    assertThat(read("p.palp", "2 3\n0 3 0 0 0 2 remark").description()).isEqualTo(TRIANGLE);
    assertRefused("p.palp", "2 3\n0 3 0\n0 0 2 1", "line 3", "4 columns");
  }
}
