package dev.ehrhart.internal.geometry;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.cones.ExtremeRays;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Finds the vertices of a polytope from either description. */
final class Vertices {
  // Up to this dimension the facets are as few as the vertices, and the cheaper way to them.
  private static final int LOW_DIMENSION = 3;
  private static final int FEW_POINTS = 64;

  private final Description description;
  // The cuts so far, so that a search that was put aside goes on where it was.
  private final Deque<IntVector> uncut = new ArrayDeque<>();
  private @Nullable DoubleDescription cone;

  Vertices(Description description) {
    this.description = description;
  }

  List<Point> find() {
    List<IntVector> rays =
        description instanceof Points points ? among(points) : solving((Constraints) description);
    List<Point> vertices = new ArrayList<>(rays.size());
    for (IntVector ray : rays) {
      CancelledException.throwIfInterrupted();
      vertices.add(ray.dehomogenize());
    }
    return vertices;
  }

  private static List<IntVector> among(Points points) {
    List<IntVector> rays = Homogeneous.of(new LinkedHashSet<>(points.points()));
    int dimension = Tableau.independent(rays).length - 1;
    if (rays.size() == dimension + 1 || isOnASphere(points.points())) {
      return rays;
    }
    // In a random order the hull soon holds most of the remaining points.
    Collections.shuffle(rays, new Random(0));
    if (dimension > LOW_DIMENSION || rays.size() <= FEW_POINTS) {
      return ExtremeRays.among(rays);
    }
    List<IntVector> facets = Facets.of(rays);
    rays.removeIf(ray -> tightCount(ray, facets) < dimension);
    return rays;
  }

  /**
   * Tells whether the points are equally far from the centre of their box, so that each is a
   * vertex. That holds for 0/1 polytopes and for orbits of permutations, whose points are many.
   */
  private static boolean isOnASphere(List<Point> points) {
    List<Rational> centre = new ArrayList<>();
    for (int i = 0; i < points.get(0).dimension(); i++) {
      CancelledException.throwIfInterrupted();
      List<Rational> coordinates = new ArrayList<>();
      for (Point point : points) {
        coordinates.add(point.get(i));
      }
      centre.add(Collections.min(coordinates).add(Collections.max(coordinates)));
    }
    // With c twice the centre, x·x − c·x is the squared distance less a constant.
    Point twice = Point.of(centre);
    Rational first = points.get(0).dot(points.get(0).subtract(twice));
    for (Point point : points) {
      if (!point.dot(point.subtract(twice)).equals(first)) {
        return false;
      }
    }
    return true;
  }

  private static int tightCount(IntVector ray, List<IntVector> facets) {
    CancelledException.throwIfInterrupted();
    int count = 0;
    for (IntVector facet : facets) {
      count += facet.dotSign(ray) == 0 ? 1 : 0;
    }
    return count;
  }

  private DoubleDescription start(Constraints constraints) {
    int last = constraints.ambientDimension();
    List<IntVector> equations = new ArrayList<>();
    List<IntVector> inequalities = new ArrayList<>();
    inequalities.add(IntVector.units(last + 1).get(last));
    for (Constraint constraint : constraints.constraints()) {
      CancelledException.throwIfInterrupted();
      (constraint.isEquation() ? equations : inequalities).add(Homogeneous.of(constraint));
    }
    // Sparse rows first: an orthant keeps the intermediate cones small.
    inequalities.sort((a, b) -> Integer.compare(support(a), support(b)));
    DoubleDescription subspace = DoubleDescription.subspace(equations, last + 1);
    uncut.addAll(inequalities);
    return subspace;
  }

  private List<IntVector> solving(Constraints constraints) {
    int last = constraints.ambientDimension();
    DoubleDescription cone = this.cone != null ? this.cone : start(constraints);
    this.cone = cone;
    for (; !uncut.isEmpty(); uncut.remove()) {
      cone.intersect(uncut.element());
    }
    List<IntVector> vertices = new ArrayList<>();
    List<IntVector> directions = new ArrayList<>(cone.lines());
    for (IntVector ray : cone.rays()) {
      (ray.signum(last) > 0 ? vertices : directions).add(ray);
    }
    if (!vertices.isEmpty() && !directions.isEmpty()) {
      throw Variables.unbounded(constraints, directions.get(0));
    }
    return vertices;
  }

  private static int support(IntVector vector) {
    int count = 0;
    for (int i = 0; i < vector.length(); i++) {
      count += Math.abs(vector.signum(i));
    }
    return count;
  }
}
