package dev.ehrhart.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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

  @Property(seed = "1", tries = 50)
  void theTriangulatedBoundaryHasTheFacetsOfDoubleDescription(@ForAll long seed) {
    Random random = new Random(seed);
    List<IntVector> rays =
        Homogeneous.of(
            Stream.generate(() -> Point.of(random.longs(5, -1, 2).toArray())).limit(16).toList());
    assertThat(Facets.of(rays, 0))
        .containsExactlyInAnyOrderElementsOf(Facets.of(rays, Long.MAX_VALUE));
  }
}
