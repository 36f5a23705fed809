package dev.ehrhart;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small full-dimensional polytope that is counted one point at a time. It shares no geometry with
 * the library: a hyperplane through n of its points bounds it if all points lie on one side.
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

  /** Counts the lattice points of tP, or of its interior, for t &gt; 0. */
  long count(Rational t, Region region) {
    return count(new ArrayList<>(), t, region == Region.CLOSED ? 0 : -1);
  }

  private long count(List<Rational> prefix, Rational t, int mostOutside) {
    if (prefix.size() == dimension) {
      Point x = Point.of(prefix);
      return halfSpaces.stream()
              .allMatch(
                  side ->
                      side.normal().dot(x).subtract(side.bound().multiply(t)).signum()
                          <= mostOutside)
          ? 1
          : 0;
    }
    List<Rational> range =
        points.stream().map(point -> point.get(prefix.size()).multiply(t)).toList();
    long count = 0;
    for (long x = Collections.min(range).ceiling().longValueExact();
        x <= Collections.max(range).floor().longValueExact();
        x++) {
      prefix.add(Rational.of(x));
      count += count(prefix, t, mostOutside);
      prefix.remove(prefix.size() - 1);
    }
    return count;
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
    Rational sum = rows.isEmpty() ? Rational.ONE : Rational.ZERO;
    for (int i = 0; i < rows.size(); i++) {
      List<Point> others = new ArrayList<>(rows);
      sum = others.remove(i).get(rows.size() - 1).multiply(determinant(others)).subtract(sum);
    }
    return sum;
  }
}
