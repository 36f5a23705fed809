package dev.ehrhart.tck.reference;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;

/** A linear subspace, held as the orthogonal basis that Gram–Schmidt gives. */
public final class Span {
  private final List<Point> basis = new ArrayList<>();

  private Span() {}

  public static Span of(List<Point> vectors) {
    Span span = new Span();
    vectors.forEach(span::extend);
    return span;
  }

  /** Returns the directions of the affine hull of some points. */
  static Span between(List<Point> points) {
    return of(points.stream().map(point -> point.subtract(points.get(0))).toList());
  }

  public int rank() {
    return basis.size();
  }

  public boolean contains(Point vector) {
    return isZero(rejection(vector));
  }

  /** Returns the part of a vector that is orthogonal to the subspace. */
  public Point rejection(Point vector) {
    Point rest = vector;
    for (Point axis : basis) {
      rest = rest.subtract(axis.scale(rest.dot(axis).divide(axis.dot(axis))));
    }
    return rest;
  }

  /** Returns a basis of the vectors that are orthogonal to the subspace. */
  List<Point> complement(int ambientDimension) {
    Span all = of(basis);
    for (int i = 0; i < ambientDimension; i++) {
      long[] unit = new long[ambientDimension];
      unit[i] = 1;
      all.extend(Point.of(unit));
    }
    return all.basis.subList(rank(), ambientDimension);
  }

  private void extend(Point vector) {
    Point rest = rejection(vector);
    if (!isZero(rest)) {
      basis.add(rest);
    }
  }

  private static boolean isZero(Point vector) {
    return vector.coordinates().stream().allMatch(Rational.ZERO::equals);
  }
}
