package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.TRIANGLE;
import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.inline;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1/2 0\n3/2 0\n0 5/4",
        "# a triangle\n\n-1/2\t0\n  +3/2   0  # right\n% more\n0 5/4 // top",
        "-.5 0.\n15e-1 0\n0 1.25",
        "```text\n-1/2 0\n3/2 0\n0 5/4\n```",
        "Triangle 1\nx y\n-1/2 0\n3/2 0\n0 5/4",
        "A -1/2 0\nB 3/2 0\nC 0 5/4",
        "-0,5 0\n1,5 0\n0 1,25",
        "-1/2 0; 3/2 0; 0 5/4",
        "-1/2 0;\n3/2 0;\n0 5/4;",
        "     x     y\n0 -0.5  0.00\n1  1.5  0.00\n2  0.0  1.25",
        "\"x\" \"y\"\n\"1\" -0.5 0\n\"2\" 1.5 0\n\"3\" 0 1.25",
        "−½ 0\n３/２ 0\n0 5⁄4"
      })
  void readsText(String text) {
    assertThat(read("p.txt", text).description()).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0.5,0\n1.5,0\n0,1.25",
        "x, y\n-0.5, 0\n,\n1.5, 0\n0, 1.25\n,\n",
        "\"Corners, three\",\n\"x\",\"y\"\n\"-1/2\",\"0\"\n\"3/2\",\"0\"\n\"0\",\"5/4\"",
        "x;y\n-0,5;0\n1,5;0\n0;1,25",
        "#x,y\n-0.5,0\n#0,0\n1.5,0\n0,1.25",
        "x;y;\n-0.5;0;\n1.5;0;\n0;1.25;",
        "sep=;\nx;y\n-0,5;0\n1,5;0\n0;1,25",
        "x,y\n\"-0,5\",0\n\"1,5\",0\n0,\"1,25\"",
        "x (cm)\ty (cm)\n-0,5\t0\n1,5\t0\n0\t1,25",
        "Exported,2024\nx,y\ncm,cm\n-0.5,0\n1.5,0\n0,1.25",
        ",x,y\n0,-0.5,0\n1,1.5,0\n2,0,1.25",
        "#,x,y\n1,-0.5,0\n2,1.5,0\n3,0,1.25",
        "id,x,y,why\n7,-0.5,0,\"left\nend\"\n8,1.5,0\n9,0,1.25,top corner",
        ",,\n,x,y\n,-0.5,0\n,1.5,0\n,0,1.25"
      })
  void readsSpreadsheetExportsUnderAnyName(String text) {
    assertThat(read("p.csv", text).description()).isEqualTo(TRIANGLE);
    assertThat(read("", text).description()).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "O 0",
        "a 0",
        "1 O",
        "NaN NaN",
        "pi sqrt(2)",
        "1cm 2cm",
        "approx 1 2",
        "#N/A 0",
        "1½ 0",
        "1 50%"
      })
  void neverSkipsASpoiltPointAsAHeader(String first) {
    assertRefused("", first + "\n1 0\n0 1", "line 1");
    assertRefused("p.csv", "x,y\n" + first.replace(' ', ',') + "\n1,0\n0,1", "line 2");
  }

  @Test
  void refusesBrokenRows() {
    assertRefused("", "0 0 0\n1 0 0\n0 1", "line 3", "2 coordinates");
    assertRefused("", "0 0\n1/0 0", "line 2", "zero");
    assertRefused("", "0 0\nleft right\n1 0", "line 2", "number");
    assertRefused("p.csv", "x,y\n0,0\n,1", "line 3", "empty");
    assertRefused("p.csv", "x,y\n0,\n1,", "line 2", "empty");
    assertRefused("p.csv", "x,y\n", "no points");
    assertRefused("p.csv", "x,y\n0,5,0\n1,5,0", "line 1", "2 columns");
    assertRefused("p.csv", "x\n0,5\n1,5", "line 1", "--from decimal-comma");
    assertRefused("p.csv", "x,y\n\"0,0\n1,1", "line 2", "quote");
    assertRefused("p.csv", "name,x,y\nA,0,1\nB,1,0\nTotal,1,1", "line 4", "Total");
    assertRefused("", "0 a\n1 a", "line 1", "number");
    assertRefused("", "Left 0\nRight 1 0\nHigh 0 1", "line 1");
    assertRefused("", "# nothing\n", "empty");
  }

  @Test
  void refusesTitlesThatAnnounceSomethingElse() {
    assertRefused("", "rays\n1 0\n0 1", "line 1", "unbounded");
    assertRefused("", "FACETS\n0 1 0\n0 0 1\n1 -1 -1", "line 1", "not points");
    assertRefused("", "POINTS\n1 0 0\n1 1 0\n1 0 1", "polymake");
  }

  @Test
  void thousandsAreReadOnlyWhereTheyAreClear() {
    Points large = Points.parse("1250 1/2; 0 0");
    assertThat(read("", "1.250;0,5\n0;0").description()).isEqualTo(large);
    assertThat(read("", "1 250;0,5\n0;0").description()).isEqualTo(large);
    assertThat(read("", "\"1,250\",0.5\n0,0").description()).isEqualTo(large);
    assertThat(read("", "1,250;1\n0;0").description()).isEqualTo(Points.parse("5/4 1; 0 0"));
    assertRefused("", "1.250;1\n0;0", "line 1", "--from csv", "--from decimal-comma");
    assertRefused("", "1,250\t1\n0\t0", "line 1", "--from csv", "--from decimal-comma");
    assertRefused("", "1,000,2\n3,000,4", "line 1", "ambiguous");
    assertRefused("", "0,5;1\n0.5;0", "decimal comma", "decimal point");
  }

  @Test
  void theFormatSettlesADoubtfulMark() {
    assertThat(read(InputFormat.CSV, "1.250;1\n0;0").description())
        .isEqualTo(Points.parse("5/4 1; 0 0"));
    assertThat(read(InputFormat.DECIMAL_COMMA, "1.250;1\n0;0").description())
        .isEqualTo(Points.parse("1250 1; 0 0"));
    assertThat(read(InputFormat.DECIMAL_COMMA, "0,5\n1,5").description())
        .isEqualTo(Points.parse("1/2; 3/2"));
  }

  @Test
  void inlineSemicolonsEndPoints() {
    assertThat(inline("3 2; 2 0; 0 2; 0 0")).isEqualTo(Points.parse("3 2; 2 0; 0 2; 0 0"));
    assertThat(inline("0,0;1,0;0,1")).isEqualTo(Points.parse("0 0; 1 0; 0 1"));
    assertThat(inline("1;2")).isEqualTo(Points.parse("1; 2"));
    assertThatThrownBy(() -> inline("0,0 1,0 0,1")).hasMessageContaining("ambiguous");
    assertThat(inline("1 100, 2 200")).isEqualTo(Points.parse("1 100; 2 200"));
    assertRefused("", "1;2", "--from points", "--from csv");
  }

  @Test
  void saysHowItRead() {
    Reading reading = read("p.csv", "name;x;y\nA;0,5;0\nB;1;2");
    assertThat(reading.format()).isEqualTo(InputFormat.CSV);
    assertThat(reading.summary()).contains("2 points", "semicolons", "decimal commas", "UTF-8");
    assertThat(reading.notes()).singleElement().asString().contains("column 1 'name'");
    assertThat(read("p.txt", "0 0\n1 0").notes()).isEmpty();
  }
}
