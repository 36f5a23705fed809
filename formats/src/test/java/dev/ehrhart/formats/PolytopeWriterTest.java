package dev.ehrhart.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PolytopeWriterTest {
  private static final Ehrhart EHRHART = Ehrhart.create();
  private static final Map<InputFormat, String> NAMES =
      Map.of(
          InputFormat.POINTS, "",
          InputFormat.LATTE, "p.latte",
          InputFormat.LATTE_VREP, "p.vrep",
          InputFormat.CDD, "",
          InputFormat.NORMALIZ, "");

  @Property(tries = 500, seed = "2")
  void everyWriterRoundTripsThroughItsReader(@ForAll Random random) throws IOException {
    int dimension = 1 + random.nextInt(4);
    int denominators = 1 + random.nextInt(3);
    List<Point> points = new ArrayList<>();
    for (int count = 1 + random.nextInt(7); count > 0; count--) {
      points.add(
          Point.of(
              Stream.generate(
                      () -> Rational.of(random.nextInt(7) - 2, 1 + random.nextInt(denominators)))
                  .limit(dimension)
                  .toList()));
    }
    Polytope hull = polytope(Points.of(points));
    List<Constraint> constraints = new ArrayList<>(hull.facets());
    constraints.addAll(hull.equations());
    assertRoundTrips(hull);
    assertRoundTrips(polytope(Constraints.of(dimension, constraints)));
  }

  @Example
  void verticesAreNotTakenForASizeOrForWeights() throws IOException {
    assertRoundTrips(polytope(Points.parse("3 2; 4 0; 4 5; 6 2")));
    assertRoundTrips(polytope(Points.parse("3 1 1 1; 4 1 1 2")));
    assertRoundTrips(polytope(Points.parse("3 3 6 -2 -3 0 1 0 0 0 1")));
  }

  @Example
  void writesWhatThePeersExpect() throws IOException {
    Polytope point = polytope(Points.parse("1/2"));
    assertThat(write(point, InputFormat.LATTE_VREP)).isEqualTo("1 2\n2 1\n");
    assertThat(write(point, InputFormat.LATTE)).isEqualTo("1 2\n1 -2\nlinearity 1 1\n");
    assertThat(write(point, InputFormat.CDD))
        .isEqualTo("V-representation\nbegin\n1 2 rational\n1 1/2\nend\n");
    assertThat(write(point, InputFormat.NORMALIZ))
        .isEqualTo("amb_space 1\nvertices 1\n1 2\nEhrhartSeries\n");
  }

  @Example
  void theEmptyPolytopeIsWrittenAsConstraints() throws IOException {
    Polytope empty = polytope(Points.empty(2));
    for (InputFormat format : List.of(InputFormat.LATTE, InputFormat.CDD, InputFormat.NORMALIZ)) {
      assertThat(polytope(Inputs.read("", write(empty, format)).description()).dimension())
          .isEqualTo(-1);
    }
    assertThatThrownBy(() -> write(empty, InputFormat.POINTS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("empty");
  }

  @Example
  void onlyWritableFormatsAreWritten() {
    assertThat(Stream.of(InputFormat.values()).filter(InputFormat::isWritable))
        .containsExactlyInAnyOrderElementsOf(NAMES.keySet());
    assertThatThrownBy(() -> write(polytope(Inputs.TRIANGLE), InputFormat.PALP))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("palp");
  }

  private static void assertRoundTrips(Polytope polytope) throws IOException {
    for (Map.Entry<InputFormat, String> target : NAMES.entrySet()) {
      String text = write(polytope, target.getKey());
      for (Reading reading :
          List.of(Inputs.read(target.getKey(), text), Inputs.read(target.getValue(), text))) {
        assertThat(polytope(reading.description()).vertices())
            .as(text)
            .isEqualTo(polytope.vertices());
      }
    }
  }

  private static Polytope polytope(Description description) {
    return EHRHART.of(description).polytope();
  }

  private static String write(Polytope polytope, InputFormat format) throws IOException {
    StringBuilder text = new StringBuilder();
    PolytopeWriter.write(polytope, format, text);
    return text.toString();
  }
}
