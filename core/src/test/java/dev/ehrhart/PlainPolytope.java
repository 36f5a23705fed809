package dev.ehrhart;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small polytope that is counted one point at a time. It shares no geometry with the library: a
 * hyperplane through n of its points bounds it if all points lie on one side.
 */
final class PlainPolytope {
  final List<Point> points;
  final List<Constraint> halfSpaces = new ArrayList<>();
  final int dimension;

  private PlainPolytope(List<Point> points) {
    this.points = points;
    dimension = points.get(0).dimension();
    support(new ArrayList<>(), 0);
  }

  private PlainPolytope(List<Point> points, int dimension) {
    this.points = points;
    this.dimension = dimension;
  }

  /** Draws one with repeated and inner points, and with the origin anywhere. */
  static PlainPolytope draw(Random random) {
    int n = 1 + random.nextInt(3);
    int denominators = 1 + random.nextInt(n == 3 ? 2 : 3);
    int low = -random.nextInt(4);
    while (true) {
      PlainPolytope polytope =
          new PlainPolytope(
              Stream.generate(
                      () ->
                          Point.of(
                              Stream.generate(
                                      () ->
                                          Rational.of(
                                              (long) low + random.nextInt(5),
                                              1L + random.nextInt(denominators)))
                                  .limit(n)
                                  .toList()))
                  .limit(n + 1L + random.nextInt(4))
                  .toList());
      if (!polytope.halfSpaces.isEmpty()) {
        return polytope;
      }
    }
  }

  /** Draws one of dimension n from a small grid, and with a few halves, so that n may be large. */
  static PlainPolytope drawNarrow(Random random, int n) {
    Rational unit = Rational.of(1L + random.nextInt(2), 1L + random.nextInt(3));
    int low = -random.nextInt(2);
    Supplier<Rational> coordinate =
        () ->
            unit.multiply(
                Rational.of((long) low + random.nextInt(3), random.nextInt(4 * n) == 0 ? 2 : 1));
    while (true) {
      PlainPolytope polytope =
          new PlainPolytope(
              Stream.generate(() -> PlainSystem.vector(n, coordinate))
                  .limit(n + 1L + random.nextInt(3))
                  .toList());
      if (!polytope.halfSpaces.isEmpty()) {
        return polytope;
      }
    }
  }

  /**
   * Returns the graph of y = a·x + b over this polytope. Halves in a and b thin out its lattice.
   */
  PlainPolytope lifted(Random random) {
    Point slope = PlainSystem.vector(dimension, () -> Rational.of(random.nextInt(3) - 1L, 2));
    Rational height = Rational.of(random.nextInt(3), 2);
    PlainPolytope graph =
        new PlainPolytope(
            points.stream()
                .map(x -> PlainSystem.join(x, Point.of(List.of(slope.dot(x).add(height)))))
                .toList(),
            dimension);
    halfSpaces.forEach(
        side ->
            graph.halfSpaces.add(
                Constraint.atMost(PlainSystem.join(side.normal(), Point.of(0)), side.bound())));
    graph.halfSpaces.add(
        Constraint.equalTo(PlainSystem.join(slope, Point.of(-1)), height.negate()));
    return graph;
  }

  PlainSystem system() {
    return new PlainSystem(halfSpaces, corner(Collections::min), corner(Collections::max));
  }

  /** Counts the lattice points of tP, or of its interior, for t &gt; 0. */
  long count(Rational t, Region region) {
    return system().count(t, region);
  }

  private Point corner(Function<List<Rational>, Rational> extreme) {
    return Point.of(
        IntStream.range(0, points.get(0).dimension())
            .mapToObj(i -> extreme.apply(points.stream().map(x -> x.get(i)).toList()))
            .toList());
  }

  private void support(List<Point> chosen, int next) {
    if (chosen.size() < dimension) {
      for (int i = next; i < points.size(); i++) {
        support(Stream.concat(chosen.stream(), Stream.of(points.get(i))).toList(), i + 1);
      }
      return;
    }
    List<Point> edges =
        chosen.stream().skip(1).map(point -> point.subtract(chosen.get(0))).toList();
    Point normal =
        Point.of(
            IntStream.range(0, dimension)
                .mapToObj(
                    i ->
                        determinant(
                            Stream.concat(
                                    edges.stream(),
                                    Stream.of(Shapes.unit(dimension, i, Rational.ONE)))
                                .toList()))
                .toList());
    Rational bound = normal.dot(chosen.get(0));
    boolean below = points.stream().anyMatch(point -> normal.dot(point).compareTo(bound) < 0);
    boolean above = points.stream().anyMatch(point -> normal.dot(point).compareTo(bound) > 0);
    if (below != above) {
      halfSpaces.add(below ? Constraint.atMost(normal, bound) : Constraint.atLeast(normal, bound));
    }
  }

  private static Rational determinant(List<Point> rows) {
    List<Point> rest = new ArrayList<>(rows);
    Rational product = Rational.ONE;
    for (int column = 0; column < rows.size(); column++) {
      int axis = column;
      int place =
          IntStream.range(0, rest.size())
              .filter(i -> rest.get(i).get(axis).signum() != 0)
              .findFirst()
              .orElse(-1);
      if (place < 0) {
        return Rational.ZERO;
      }
      Point pivot = rest.remove(place);
      product = product.multiply(place % 2 == 0 ? pivot.get(axis) : pivot.get(axis).negate());
      rest.replaceAll(row -> row.subtract(pivot.scale(row.get(axis).divide(pivot.get(axis)))));
    }
    return product;
  }
}
