package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.constraints;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keywords of cdd and lrs. The expected readings are those of lrs and scdd. */
class CddTest {
  private static final String ROWS = "\nbegin\n3 3 integer\n1 -2 -3\n1 1 0\n1 0 1\nend\n";
  private static final Constraints PLAIN = constraints("2 3 <= 1", "-1 0 <= 1", "0 -1 <= 1");
  private static final Points POINTS = Points.parse("-2 -3; 1 0; 0 1");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name V-representation",
        "the V-representation of a triangle",
        "hull",
        "convex hull\nV-representation",
        "* from an H-representation\nV-representation",
        "from an H-representation\nV-representation"
      })
  void theLastRepresentationCountsWhereverItStands(String head) {
    assertThat(read("", head + ROWS).description()).isEqualTo(POINTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"name linearity 1 1", "H-representation equality 1, 1", "name linearity\n1\n1"})
  void linearityCountsWhereverItStands(String option) {
    Constraints segment = constraints("-2 -3 = -1", "-1 0 <= 1", "0 -1 <= 1");
    assertThat(read("", option + ROWS).description()).isEqualTo(segment);
    assertThat(read("", ROWS + "linearity 1 1").description()).isEqualTo(segment);
  }

  @Test
  void nonnegativeCountsOnlyBeforeBegin() {
    assertThat(read("", "name nonnegative" + ROWS).description())
        .isEqualTo(constraints("2 3 <= 1", "-1 0 <= 1", "0 -1 <= 1", "-1 0 <= 0", "0 -1 <= 0"));
    Reading reading = read("", ROWS + "nonnegative");
    assertThat(reading.description()).isEqualTo(PLAIN);
    assertThat(reading.notes()).singleElement().asString().contains("nonnegative", "ignored");
  }

  @Test
  void wordsThatChangeNothingAreText() {
    String head = "* the nonnegative hull, to begin with\n*linearity 1 1\nequality of things";
    assertThat(read("", head + ROWS + "equality").description()).isEqualTo(PLAIN);
    assertThat(read("", "a nonnegative segment\nbegin 2 2 integer 0 1 3 -1 end").description())
        .isEqualTo(constraints("-1 <= 0", "1 <= 3"));
    assertThat(read("", "points to begin with\n-2 -3\n1 0\n0 1").description()).isEqualTo(POINTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* V-representation",
        "# V-representation",
        "convex hull",
        "the nonnegative part",
        "* linearity 1 1",
        "linearity 1 1\nlinearity 1 2"
      })
  void aKeywordThatMayNotBeMeantIsRefused(String head) {
    assertRefused("", head + ROWS, "line 1", "ambiguous");
  }

  @Test
  void aRepresentationAfterEndIsRefused() {
    assertRefused("", ROWS + "hull", "line 8", "inequalities or points");
  }

  @Test
  void lineEndsMeanNothing() {
    assertThat(read("", "p begin 3 3 integer 1 -2 -3 1 1 0 1 0 1 end").description())
        .isEqualTo(PLAIN);
  }

  @Test
  void readsWhatLrsPrintsBetweenTheRows() {
    String output =
        """
        *incidence
        V-representation
        begin
        ***** 3 rational
        V#1 R#0 B#1 h=0 facets  2 3 : 4 I#3 det= 1 in_det= 1 z= 0
         1 -2 -3
        slack ineq: 2
         1  1  0
        F#3 B#2 h=1 vertices/rays  1 3* 4 I#2 det= 2
         1  0  1
        end
        """;
    assertThat(read("", output + "*Totals: vertices=3").description()).isEqualTo(POINTS);
    assertRefused("", output + "*Maximum number of output lines = 3", "stopped early");
  }
}
