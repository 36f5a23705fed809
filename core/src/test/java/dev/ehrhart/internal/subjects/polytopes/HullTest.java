package dev.ehrhart.internal.subjects.polytopes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HullTest {
  @Test
  void redundantRowsAndHiddenEquationsAreFound() {
    List<Constraint> rows =
        Stream.of(
                "1 0 0 2",
                "-1 0 0 0",
                "0 2 0 1",
                "0 -1 0 0",
                "2 0 0 4",
                "1 1 0 5/2",
                "0 0 3 1",
                "0 0 -3 -1",
                "1 0 0 9")
            .map(Point::parse)
            .map(row -> Constraint.atMost(Point.of(row.coordinates().subList(0, 3)), row.get(3)))
            .toList();
    Polytope rectangle = RationalPolytope.of(Constraints.of(3, rows));
    assertThat(rectangle.vertices())
        .isEqualTo(Points.parse("0 0 1/3; 0 1/2 1/3; 2 0 1/3; 2 1/2 1/3").points());
    assertThat(rectangle.facets())
        .map(Constraint::toString)
        .containsExactly(
            "(1 0 0)*x <= 2", "(-1 0 0)*x <= 0", "(0 1 0)*x <= 1/2", "(0 -1 0)*x <= 0");
    assertThat(rectangle.equations())
        .containsExactly(Constraint.equalTo(Point.of(0, 0, 1), Rational.of(1, 3)));
    assertThat(rectangle.period()).isEqualTo(Rational.of(6));
  }

  @Test
  void unboundedIsRefusedUnlessItIsAlsoEmpty() {
    Constraint right = Constraint.atLeast(Point.of(1, 0), Rational.ONE);
    assertThatThrownBy(() -> RationalPolytope.of(Constraints.of(2, List.of(right))).vertices())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("unbounded");
    assertThat(
            RationalPolytope.of(
                    Constraints.of(
                        2, List.of(right, Constraint.atMost(Point.of(1, 0), Rational.ZERO))))
                .vertices())
        .isEmpty();
  }

  @Test
  void innerPointsDoNotChangeThePeriod() {
    List<Point> grid =
        IntStream.range(0, 343)
            .mapToObj(i -> Point.of(i % 7, i / 7 % 7, i / 49).scale(Rational.of(1, 3)))
            .toList();
    Polytope cube = RationalPolytope.of(Points.of(grid));
    assertThat(cube.vertices()).hasSize(8);
    assertThat(cube.period()).isEqualTo(Rational.of(1, 2));
  }

  @Test
  void manyConstraintsOffTheFullDimensionKeepTheirOrder() {
    // Each chord of a parabola comes with a copy, and with a tangent that touches only a vertex.
    int n = 5000;
    List<Constraint> rows = new ArrayList<>();
    List<Constraint> edges = new ArrayList<>();
    rows.add(Constraint.equalTo(Point.of(0, 0, 1), Rational.ONE));
    for (long x = 1; x < n; x++) {
      edges.add(Constraint.atMost(Point.of(2 * x - 1, -1, 0), Rational.of(x * (x - 1))));
      rows.add(Constraint.atMost(Point.of(2 * x, -1, 0), Rational.of(x * x)));
      rows.add(edges.get(edges.size() - 1));
      rows.add(Constraint.atMost(Point.of(2 * x - 1, -1, 1), Rational.of(x * (x - 1) + 1)));
    }
    edges.add(Constraint.atMost(Point.of(1 - n, 1, 0), Rational.ZERO));
    rows.add(edges.get(n - 1));
    Polytope polygon = RationalPolytope.of(Constraints.of(3, rows));
    assertThat(polygon.vertices())
        .isEqualTo(LongStream.range(0, n).mapToObj(x -> Point.of(x, x * x, 1)).toList());
    assertThat(polygon.facets()).isEqualTo(edges);
  }

  @Test
  void aShearedCubeOfManyPointsHasFewFacets() {
    int n = 7;
    List<Point> grid = new ArrayList<>();
    for (int i = 0; i < 2187; i++) {
      long[] x = new long[n];
      for (int k = 0, rest = i; k < n; k++, rest /= 3) {
        x[k] = rest % 3 + (k > 0 ? x[k - 1] : 0);
      }
      grid.add(Point.of(x));
    }
    Polytope cube = RationalPolytope.of(Points.of(grid));
    assertThat(cube.vertices()).hasSize(1 << n);
    assertThat(cube.facets()).hasSize(2 * n);
  }
}
