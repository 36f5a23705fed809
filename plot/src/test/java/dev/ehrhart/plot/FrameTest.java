package dev.ehrhart.plot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
  // Wider than tP in the frame of each polytope below.
  private static final int REACH = 30;

  /**
   * In its own lattice tP is a triangle with legs 4 and 4, 4 and 2 or 3 and 3, or a segment of 3.
   */
  @ParameterizedTest
  @CsvSource({
    "1 0 0; 0 1 0; 0 0 1, 4, 15",
    "3/2 0; 0 3/2, 2, 4",
    "0 0 0; 2 4 6; 0 0 1, 2, 9",
    "0 0 1/3; 1 0 1/3; 0 1 1/3, 3, 10"
  })
  void itsIntegerPointsAreTheLatticePoints(String vertices, int t, long count) {
    Polytope polytope = Samples.function(vertices).polytope();
    Frame frame = new Frame(polytope);
    List<Constraint> facets = polytope.facets().stream().map(frame::restrict).toList();
    List<Point> box = new ArrayList<>();
    for (int x = -REACH; x <= REACH; x++) {
      if (polytope.dimension() == 1) {
        box.add(Point.of(x));
      }
      for (int y = -REACH; y <= REACH && polytope.dimension() == 2; y++) {
        box.add(Point.of(x, y));
      }
    }
    assertThat(box.stream().filter(point -> holds(facets, point, t)).count()).isEqualTo(count);
    assertThat(polytope.vertices()).allMatch(vertex -> holds(facets, frame.coordinates(vertex), 1));
  }

  private static boolean holds(List<Constraint> facets, Point point, int t) {
    return facets.stream()
        .allMatch(
            facet ->
                facet.normal().dot(point).compareTo(facet.bound().multiply(Rational.of(t))) <= 0);
  }
}
