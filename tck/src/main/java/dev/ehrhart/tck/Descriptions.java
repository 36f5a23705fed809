package dev.ehrhart.tck;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.tck.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The ways in which a direct counter may be given a polytope. */
final class Descriptions {
  private static final int ONE_DIGIT = 9;

  private Descriptions() {}

  /** Returns the points, their equations and facets, and those again with needless rows. */
  static List<Description> of(Points points, Region region) {
    int ambient = points.ambientDimension();
    Constraints least = constraints(points);
    List<Constraint> rows = new ArrayList<>();
    rows.add(Constraint.atMost(Point.of(new long[ambient]), Rational.ONE));
    Rational factor = Rational.of(2, 3);
    for (Constraint row : least.constraints()) {
      Point normal = row.normal().scale(factor);
      Rational bound = row.bound().multiply(factor);
      rows.add(0, Constraint.atMost(row.normal(), row.bound().add(Rational.ONE)));
      // Only for the closed polytope may two inequalities hide an equation.
      if (row.isEquation() && region == Region.INTERIOR) {
        rows.addAll(List.of(Constraint.equalTo(normal, bound), row));
      } else {
        rows.add(Constraint.atMost(normal, bound));
        rows.add(row.isEquation() ? Constraint.atLeast(normal, bound) : row);
      }
    }
    return List.of(points, least, Constraints.of(ambient, rows));
  }

  static Constraints constraints(Points points) {
    Polytope hull = Reference.hull(points);
    return Constraints.of(
        points.ambientDimension(),
        Stream.concat(hull.equations().stream(), hull.facets().stream()).toList());
  }

  /** Returns a simplex by its points, and a system with three dense rows. Both hold the origin. */
  static List<Description> dense(int dimension) {
    Random random = new Random(dimension);
    List<Point> corners = new ArrayList<>(List.of(Point.of(new long[dimension])));
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      corners.add(Point.of(random.longs(dimension, -ONE_DIGIT, ONE_DIGIT + 1).toArray()));
      long[] axis = new long[dimension];
      axis[i] = 1;
      rows.add(Constraint.atLeast(Point.of(axis), Rational.ZERO));
    }
    while (rows.size() < dimension + 3) {
      Point normal = Point.of(random.longs(dimension, 1, ONE_DIGIT + 1).toArray());
      rows.add(Constraint.atMost(normal, Rational.of(ONE_DIGIT)));
    }
    return List.of(Points.of(corners), Constraints.of(dimension, rows));
  }

  /** Returns the square tables of nonnegative numbers whose rows and columns add up to 1. */
  static Constraints tables(int size) {
    List<Constraint> rows = new ArrayList<>();
    for (int k = 0; k < 2 * size; k++) {
      int line = k;
      long[] cells =
          LongStream.range(0, (long) size * size)
              .map(cell -> (line < size ? cell / size : size + cell % size) == line ? 1 : 0)
              .toArray();
      rows.add(Constraint.equalTo(Point.of(cells), Rational.ONE));
    }
    for (int cell = 0; cell < size * size; cell++) {
      rows.add(
          Constraint.atLeast(Point.sparse(size * size, Map.of(cell, Rational.ONE)), Rational.ZERO));
    }
    return Constraints.of(size * size, rows);
  }
}
