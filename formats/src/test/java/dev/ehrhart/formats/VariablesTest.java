package dev.ehrhart.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.Points;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariablesTest {
  @Test
  void writtenConstraintsNameTheirVariablesInTheOrderOfTheCoordinates() {
    assertThat(variables("", "0 <= width <= 2; 0 <= x10 <= 1; 0 <= x_2 <= 1"))
        .containsExactly("width", "x2", "x10");
    assertThat(variables("p.json", "{\"constraints\": [\"b, a >= 0\", \"a + b <= 1\"]}"))
        .containsExactly("a", "b");
  }

  @Test
  void aHeaderNamesOnlyTheColumnsThatAreCoordinates() {
    assertThat(variables("p.csv", "id,Width,note,Height\n1,0,a,0\n2,3,b,0\n"))
        .containsExactly("Width", "Height");
    assertThat(variables("p.txt", "u v\n1 5 0\n2 3 0\n")).containsExactly("u", "v");
  }

  @Test
  void theKeysOfObjectsAreNames() {
    Description points = Inputs.read("p.json", "[{\"Y\": 2, \"X\": 1, \"id\": 7}]").description();
    assertThat(points).isEqualTo(Points.parse("1 2"));
    assertThat(points.variables()).containsExactly("X", "Y");
  }

  @Test
  void namesThatWouldMisleadAreDropped() {
    assertThat(variables("p.txt", "0 0\n3 0\n0 2\n")).isEmpty();
    assertThat(variables("p.txt", "Triangle A\n0 0\n3 0\n0 2\n")).isEmpty();
    assertThat(variables("p.csv", "x,x\n0,0\n3,0\n")).isEmpty();
    assertThat(variables("p.csv", "x,,z\n0,0,0\n3,0,1\n")).isEmpty();
    assertThat(variables("p.json", "[{\"x\": 1, \"y\\nz\": 2}]")).isEmpty();
  }

  private static List<String> variables(String name, String text) {
    return Inputs.read(name, text).description().variables();
  }
}
