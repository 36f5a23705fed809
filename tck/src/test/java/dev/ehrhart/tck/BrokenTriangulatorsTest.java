package dev.ehrhart.tck;

import static dev.ehrhart.tck.Kit.failure;
import static dev.ehrhart.tck.Kit.witness;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.spi.Triangulator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The kit rejects triangulations that are almost right. */
class BrokenTriangulatorsTest {
  // The corners of a square, then its centre, and then the midpoints of its edges.
  private static final List<Point> SQUARE =
      Points.parse("0 0 1; 2 0 1; 2 2 1; 0 2 1; 1 1 1; 1 0 1; 2 1 1; 1 2 1; 0 1 1").points();

  @Test
  void rejectsAGap() {
    var kit =
        Kit.of(
            new Edited(
                simplices ->
                    simplices.subList(Math.min(2, simplices.size()), simplices.size()).clear()));
    kit.givesIndependentVectors();
    kit.hasNoOverlap();
    assertThat(witness(kit::leavesNoGap).points()).hasSizeBetween(4, 5);
  }

  @Test
  void rejectsAnOverlap() {
    var kit = Kit.of(new Edited(simplices -> simplices.add(simplices.get(simplices.size() - 1))));
    kit.leavesNoGap();
    assertThat(witness(kit::hasNoOverlap).points()).hasSize(1);
  }

  @Test
  void rejectsAGapAndAnOverlapOfEqualVolume() {
    Triangulation crossed = new Triangulation(SQUARE, List.of(List.of(0, 1, 2), List.of(0, 1, 3)));
    assertThat(failure(crossed::requireNoGap)).contains("one side only");
    assertThat(failure(crossed::requireNoOverlap)).contains("two lie on one side");
  }

  @Test
  void rejectsSimplicesThatMeetInPartOfAFace() {
    Triangulation hanging =
        new Triangulation(SQUARE, List.of(List.of(0, 1, 2), List.of(0, 4, 3), List.of(4, 2, 3)));
    hanging.requireNoOverlap();
    assertThat(failure(hanging::requireNoGap)).contains("one side only");
  }

  @Test
  void rejectsTwoTriangulationsThatShareNoFacet() {
    List<List<Integer>> twice = new ArrayList<>(List.of(List.of(0, 1, 2), List.of(0, 2, 3)));
    for (int corner = 0; corner < 4; corner++) {
      twice.add(List.of(4, corner, 5 + corner));
      twice.add(List.of(4, 5 + corner, (corner + 1) % 4));
    }
    Triangulation doubled = new Triangulation(SQUARE, twice);
    doubled.requireNoGap();
    assertThat(failure(doubled::requireNoOverlap)).contains("overlaps");
  }

  @Test
  void rejectsAFlatSimplex() {
    Triangulation flat = new Triangulation(SQUARE, List.of(List.of(0, 4, 2)));
    assertThat(failure(flat::requireSimplices)).contains("independent");
  }

  @Test
  void rejectsAnOrderThatChanges() {
    AtomicInteger calls = new AtomicInteger();
    var kit =
        Kit.of(new Edited(simplices -> Collections.rotate(simplices, calls.incrementAndGet())));
    kit.leavesNoGap();
    assertThat(failure(kit::repeatsItsOrder)).contains("the second triangulation");
  }

  private record Edited(Consumer<List<List<Integer>>> edit) implements Triangulator {
    @Override
    public String name() {
      return "edited";
    }

    @Override
    public Stream<List<Integer>> triangulate(List<Point> vectors) {
      List<List<Integer>> simplices =
          new ArrayList<>(Kit.shipped(Triangulator.class).triangulate(vectors).toList());
      edit.accept(simplices);
      return simplices.stream();
    }
  }
}
