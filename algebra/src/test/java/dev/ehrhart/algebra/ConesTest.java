package dev.ehrhart.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.cones.ExtremeRays;
import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConesTest {
  /** Returns the cone over the points of {0, …, side}^n. */
  private static List<IntVector> grid(int n, int side) {
    List<IntVector> points = List.of(IntVector.of(1));
    for (int i = 0; i < n; i++) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      IntStream.rangeClosed(0, side)
                          .mapToObj(x -> point.append(BigInteger.valueOf(x))))
              .toList();
    }
    return points;
  }

  @Property(seed = "1", tries = 10)
  void aGridHasTheCornersAndFacetsOfItsCube(@ForAll long seed) {
    List<IntVector> points = new ArrayList<>(grid(5, 2));
    Collections.shuffle(points, new Random(seed));
    List<IntVector> facets = DoubleDescription.raysOf(points, 6);
    assertThat(facets).hasSize(10);
    assertThat(ExtremeRays.among(points))
        .hasSize(32)
        .containsExactlyInAnyOrderElementsOf(DoubleDescription.raysOf(facets, 6));
  }

  @Test
  void aCyclicPolytopeHasGalesNumberOfFacets() {
    List<IntVector> curve =
        LongStream.range(0, 70)
            .mapToObj(t -> IntVector.of(1, t, t * t, t * t * t, t * t * t * t))
            .toList();
    assertThat(DoubleDescription.raysOf(curve, 5)).hasSize(70 * 67 / 2);
  }

  @Property(seed = "2", tries = 10)
  void placingFillsTheCubeAndSamplingSeesItAll(@ForAll long seed) {
    List<IntVector> corners = new ArrayList<>(grid(5, 1));
    Collections.shuffle(corners, new Random(seed));
    PlacingTree tree = new PlacingTree(corners, List.of());
    long volume = 0;
    for (Tableau simplex : tree.subtree(tree.root())) {
      volume += Draws.determinant(List.of(tree.vectors(simplex))).abs().longValueExact();
      assertThat(tree.simplex(simplex.basis()).rows()).isEqualTo(simplex.rows());
    }
    assertThat(volume).isEqualTo(120);
    assertThat(tree.estimate(simplex -> simplex.denominator().doubleValue(), 1000, 1e9))
        .isEqualTo(120);
    assertThat(tree.estimate(simplex -> simplex.denominator().doubleValue(), 4, 1e9))
        .isBetween(40.0, 360.0);
  }
}
