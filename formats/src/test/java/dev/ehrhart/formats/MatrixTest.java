package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.TRIANGLE;
import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.constraints;
import static dev.ehrhart.formats.Inputs.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Points;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LattE, cdd, lrs, PolyLib and PALP, and the choice among them. */
class MatrixTest {
  private static final Constraints SIMPLEX = constraints("2 3 <= 6", "-1 0 <= 0", "0 -1 <= 0");
  private static final String CUBE = "4 3\n1 1 0\n1 -1 0\n1 0 1\n1 0 -1";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 3\n6 -2 -3\n0 1 0\n0 0 1",
        "1 3\n6 -2 -3\nnonnegative 2 1 2",
        "name\n* remark\nH-representation\nbegin\n3 3 integer\n6 -2\n-3\n0 1 0\n0 0 1\nend\nincidence",
        "nonnegative\nbegin\n1 3 rational\n6 -2 -3\nend",
        "# flag x y 1\n3 4\n1 -2 -3 6\n1 1 0 0\n1 0 1 0",
        "3 4\n1 -2 -3 6\n1 1 0 0\n1 0 1 0\n0 2"
      })
  void detectsInequalities(String text) {
    assertThat(read("p.txt", text).description()).isEqualTo(SIMPLEX);
  }

  @Test
  void linearityMakesEquations() {
    Constraints segment = constraints("-1 0 <= 0", "-1 -1 = -2");
    String rows = "0 1 0\n2 -1 -1\n";
    assertThat(read("", "2 3\n" + rows + "linearity 1 2").description()).isEqualTo(segment);
    assertThat(read("", "linearity 1 2\nbegin\n2 3 integer\n" + rows + "end").description())
        .isEqualTo(segment);
    assertThat(read(InputFormat.POLYLIB, "2 4\n1 1 0 0\n0 -1 -1 2").description())
        .isEqualTo(segment);
  }

  @Test
  void readsVertices() {
    assertThat(read("p.vrep.latte", "3 3\n2 -1 0\n2 3 0\n4 0 5").description()).isEqualTo(TRIANGLE);
    String lrs =
        "V-representation\nbegin\n***** 3 rational\n1 -1/2 0\n1 3/2 0\n1 0 5/4\nend\n*Totals";
    assertThat(read("", lrs).description()).isEqualTo(TRIANGLE);
  }

  @Test
  void readsEachPalpMatrixByItsLongerSide() {
    String text = "2 3 M:4 3 F:3\n1 0 -1\n0 1 -1\n\n3 2\n2 0\n0 2\n0 0\n";
    assertThat(Inputs.readAll(PolytopeReader.create(), "", text.getBytes(UTF_8)))
        .extracting(Reading::description)
        .containsExactly(Points.parse("1 0; 0 1; -1 -1"), Points.parse("2 0; 0 2; 0 0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 2\n1 0\n0 1",
        "3 4\n0 0\n1 0\n0 1",
        "1 2\n3 4",
        "3 2\n0 0\n1 0",
        "3 2\n0 0\n1 0\n0 1/2"
      })
  void aFirstPointThatResemblesASizeIsStillAPoint(String text) {
    assertThat(read("", text).description()).isEqualTo(Points.parse(text));
  }

  @Test
  void inlineSemicolonsSeparatePoints() {
    assertThat(Inputs.inline("3 1 1 1 ; 0 0 0 0")).isEqualTo(Points.parse("3 1 1 1; 0 0 0 0"));
  }

  @Test
  void twoPlausibleReadingsAreRefused() {
    assertRefused("", "3 2\n2 0\n0 2\n0 0", "--from points", "--from palp");
    assertRefused("", "2 2\n1 -1\n0 1", "--from points", "--from latte ");
    assertRefused("p.txt", CUBE, "--from latte ", "--from latte-vrep");
    assertRefused("p", "3 3\n1 0 0\n1 1 0\n1 0 1", "unbounded", "--from latte-vrep");
    assertRefused("p", "4 3\n1 0 0\n0 1 0\n0 0 1\n-1 -1 -1", "empty", "--from palp");
    assertRefused("p", "3 4\n1 -2 -3 6\n1 1 0 0\n1 0 1 0", "--from polylib");
    assertRefused("p.ext", "begin\n2 2 integer\n1 0\n1 1\nend", "V-representation");
  }

  @Test
  void aNameOfLattesKindSettlesItWithANote() {
    for (String name : new String[] {"cube", "cube.latte"}) {
      assertThat(read(name, CUBE).format()).isEqualTo(InputFormat.LATTE);
      assertThat(read(name, CUBE).notes()).singleElement().asString().contains("latte-vrep");
    }
    assertThat(read("cube.hrep.latte", CUBE).notes()).isEmpty();
  }

  @Test
  void theEndingDecides() {
    for (String name : List.of("from_vrep.hrep.latte", "vrep.hrep", "to_vrep.equ")) {
      assertThat(read(name, CUBE).format()).isEqualTo(InputFormat.LATTE);
    }
    for (String name : List.of("from_hrep.vrep.latte", "hrep.vrep")) {
      assertThat(read(name, CUBE).description()).isEqualTo(Points.parse("1 0; -1 0; 0 1; 0 -1"));
    }
    String points = "3 2\n2 0\n0 2\n0 0";
    assertThat(read("p.tsv", points).description()).isEqualTo(Points.parse(points));
    for (String ending : List.of("latte", "hrep", "vrep", "ine", "ext", "palp", "polylib")) {
      assertRefused("p." + ending, "1 0\n0 1\n1 1", "line");
    }
  }

  @Test
  void vrepInsideANameIsOnlyAHint() {
    assertRefused("from_vrep.latte", CUBE, "--from latte ", "--from latte-vrep");
    assertRefused("vrep_cube", CUBE, "--from latte ", "--from latte-vrep");
    assertThat(read("p_vrep.txt", "3 3\n2 -1 0\n2 3 0\n4 0 5").description()).isEqualTo(TRIANGLE);
    assertThat(read("from_vrep.latte", "3 3\n6 -2 -3\n0 1 0\n0 0 1").description())
        .isEqualTo(SIMPLEX);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 3 6 -2 -3 0 1 0 0 0 1",
        "3\n3\n6\n-2\n-3\n0\n1\n0\n0\n0\n1",
        "1 3 6 -2 -3 nonnegative 2 1 2",
        "1 3\n6 -2 -3\nnonnegative\n2\n1\n2"
      })
  void latteIgnoresLineEnds(String text) {
    assertThat(read("p.latte", text).description()).isEqualTo(SIMPLEX);
  }

  @Test
  void rowsThatDoNotFollowTheLinesAreNoted() {
    Reading reading = read("p.latte", "3 3\n6 -2\n-3 0 1 0\n0 0 1");
    assertThat(reading.description()).isEqualTo(SIMPLEX);
    assertThat(reading.notes()).singleElement().asString().contains("line 2", "3 numbers");
  }

  @Test
  void neitherPointsNorPalpIsAFallBack() {
    assertRefused("p.txt", "3 3 6 -2 -3 0 1 0 0 0 1", "--from points", "--from latte ");
    assertRefused("p.txt", "2 2\n0 1\n13/2 -1", "--from points", "--from latte ");
    assertRefused("p.txt", "5 1 1 1 1 1", "--from points", "--from palp", "weights");
    assertRefused("p.txt", "0 2\n0 2", "--from points", "--from polylib");
    assertRefused("p", "3 4 triangle\n1 -2 -3 6\n1 1 0 0\n1 0 1 0", "polylib", "--from palp");
    assertRefused("p", "4 3 box\n0 1 0\n0 0 1\n2 -1 0\n2 0 -1", "--from latte ", "--from palp");
    assertRefused("p", "2 4\n1 1 0 0\n1 -1 1 0\n2 3\n1 1 0\n1 -1 5", "parameters", "--from palp");
    assertRefused("p", "cube H-representation\n1 1 0\n1 -1 0\n1 0 1\n1 0 -1", "'begin'");
  }

  @Test
  void raysAreUnbounded() {
    assertRefused("p.vrep", "2 3\n1 0 0\n0 1 0", "line 3", "unbounded");
    assertRefused("", "V-representation\nbegin\n2 2 integer\n1 0\n0 1\nend", "line 5", "unbounded");
  }

  @Test
  void refusesBrokenMatrices() {
    assertRefused("p", "4 3\n0 1 0\n0 0 1\n1 -1 -1", "3 rows");
    assertRefused("p", "2 3\n0 1 0\n0 0 1\n2 -1 -1", "line 4", "2 rows");
    assertRefused("p.latte", "2 3\n0 1\n0 0 1", "line 2", "2 columns");
    assertRefused("", "1 2\n1 -1\nlinearity 1 2", "line 3", "outside");
    assertRefused("", "1 2\n1 -1\nlinearity 2 1", "line 3", "announces");
    assertRefused("", "begin\n2 2 integer\n1 1\nend", "1 row");
    assertRefused("", "begin\n1 2 integer\n1 1", "'end'");
    assertRefused("", "begin\n1 3 integer\n1 1 1\nend\nproject 1 1", "line 5", "project");
    assertRefused("p.polylib", "1 4\n1 1 1 0\n0 5", "line 3", "parameters");
    assertRefused("p.palp", "2 2\n1 0\n0 1", "rows or columns");
  }
}
