package dev.ehrhart.tck.reference;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.check.Arithmetic;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The convex hull of a few points, by trying every subset: n affinely independent points lie on a
 * facet if all the others are on one side of them.
 */
record PlainHull(
    Points description, List<Point> vertices, List<Constraint> facets, List<Constraint> equations)
    implements Polytope {

  static PlainHull of(Points description) {
    List<Point> points = description.points().stream().distinct().sorted().toList();
    Span directions = Span.between(points);
    int n = directions.rank();
    List<Constraint> equations =
        directions.complement(description.ambientDimension()).stream()
            .map(Arithmetic::primitive)
            .map(normal -> Constraint.equalTo(normal, normal.dot(points.get(0))))
            .toList();
    List<Constraint> facets =
        n == 0
            ? List.of()
            : subsets(points, n).flatMap(on -> facet(on, points).stream()).distinct().toList();
    return new PlainHull(
        description,
        points.stream().filter(point -> normalsAt(point, facets).rank() == n).toList(),
        facets,
        equations);
  }

  @Override
  public int ambientDimension() {
    return description.ambientDimension();
  }

  @Override
  public int dimension() {
    return ambientDimension() - equations.size();
  }

  @Override
  public Rational period() {
    Rational divisor = Arithmetic.commonDivisor(vertices);
    return divisor.signum() == 0 ? Rational.ONE : divisor.inverse();
  }

  private static Optional<Constraint> facet(List<Point> on, List<Point> points) {
    Span wall = Span.between(on);
    if (wall.rank() < on.size() - 1) {
      return Optional.empty();
    }
    Point inward =
        points.stream()
            .map(point -> wall.rejection(point.subtract(on.get(0))))
            .filter(normal -> normal.dot(normal).signum() != 0)
            .map(Arithmetic::primitive)
            .findFirst()
            .orElseThrow();
    Rational height = inward.dot(on.get(0));
    return points.stream().allMatch(point -> inward.dot(point).compareTo(height) >= 0)
        ? Optional.of(Constraint.atLeast(inward, height))
        : Optional.empty();
  }

  private static Span normalsAt(Point point, List<Constraint> facets) {
    return Span.of(
        facets.stream()
            .filter(facet -> facet.normal().dot(point).equals(facet.bound()))
            .map(Constraint::normal)
            .toList());
  }

  private static Stream<List<Point>> subsets(List<Point> points, int size) {
    if (size == 0) {
      return Stream.of(List.of());
    }
    return IntStream.range(0, points.size())
        .boxed()
        .flatMap(
            last ->
                subsets(points.subList(0, last), size - 1)
                    .map(
                        rest ->
                            Stream.concat(rest.stream(), Stream.of(points.get(last))).toList()));
  }
}
