package dev.ehrhart.backend.bruteforce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The paper's example and the estimate. The compatibility kit runs in {@code conformance}. */
class BruteForceCounterTest {
  private static final Simplex TETRAHEDRON = simplex("0 0 0; 1 1 0; 1 0 1; 0 1 1");

  private final BruteForceCounter counter = new BruteForceCounter();

  @Test
  void findsThePointsOfThePapersExample() {
    assertThat(counter.points(TETRAHEDRON, Rational.ONE).orElseThrow())
        .hasToString("[(0 0 0): [0, 1), (1 1 1): [3/2, 5/2)]");
    assertThat(counter.points(TETRAHEDRON.opposite(), Rational.ONE).orElseThrow())
        .hasToString("[(1 1 1): (3/2, 5/2], (2 2 2): (3, 4]]");
  }

  @Test
  void searchesNegativeCoordinates() {
    assertThat(counter.points(simplex("0; -2"), Rational.ONE).orElseThrow())
        .hasToString("[(-1): [1/2, 3/2), (0): [0, 1)]");
  }

  @Test
  void keepsToTheColumnSpace() {
    assertThat(counter.points(simplex("2 2"), Rational.ONE).orElseThrow())
        .hasToString("[(0 0): {0}, (1 1): {1/2}]");
    assertThat(counter.points(simplex("0 0; 2 2"), Rational.ONE).orElseThrow())
        .hasToString("[(0 0): [0, 1), (1 1): [1/2, 3/2)]");
  }

  @Test
  void countsThePointOfASpaceWithoutCoordinates() {
    assertThat(counter.count(Simplex.closed(List.of(Point.of())), Rational.ONE))
        .hasToString("[1 on [0, 1)]");
  }

  @Test
  void estimatesAHugeBoxAsHopeless() {
    Simplex huge = simplex("0 0 0; 1e5 0 0; 0 1e5 0; 0 0 1e5");
    assertThat(counter.estimateSeconds(huge, Rational.ONE).orElseThrow()).isGreaterThan(1e8);
    assertThat(counter.estimateSeconds(TETRAHEDRON, Rational.ONE).orElseThrow()).isLessThan(0.01);
  }

  private static Simplex simplex(String vertices) {
    return Simplex.closed(Points.parse(vertices).points());
  }
}
