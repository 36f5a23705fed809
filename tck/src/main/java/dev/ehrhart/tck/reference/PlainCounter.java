package dev.ehrhart.tck.reference;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.internal.check.Box;
import dev.ehrhart.internal.check.PlainCount;
import dev.ehrhart.internal.check.Range;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The definition of the determined sets, tried on every point of a box. It shares nothing with a
 * backend: if a·x ≤ c is the facet opposite α_j, then u_j = (ℓ·c − a·b)/(c − a·α_j).
 */
final class PlainCounter implements DeterminedSetCounter {
  @Override
  public String name() {
    return "tck-plain-count";
  }

  @Override
  public StepFunction count(Simplex simplex, Rational period) {
    StepFunction.Builder total = StepFunction.builder();
    points(simplex, period).orElseThrow().forEach(point -> total.add(point.levels()));
    return total.build();
  }

  @Override
  public Optional<List<DeterminedPoint>> points(Simplex simplex, Rational period) {
    Polytope hull = Reference.hull(Points.of(simplex.vertices()));
    List<Constraint> equations = hull.equations();
    List<Constraint> weights = simplex.vertices().stream().map(v -> weight(hull, v)).toList();
    Rational top = period.multiply(Rational.of(weights.size()));
    List<DeterminedPoint> found = new ArrayList<>();
    new Box(corners(simplex, period), simplex.ambientDimension())
        .forEach(
            PlainCount.mayStart(hull, top),
            b -> {
              Range range = new Range(top);
              boolean any = PlainCount.onHull(equations, b, range);
              for (int j = 0; any && j < weights.size(); j++) {
                Rational slope = weights.get(j).bound();
                Rational offset = weights.get(j).normal().dot(b);
                any =
                    range.keep(slope, offset, simplex.isRemoved(j))
                        && range.keep(
                            slope.negate(), offset.add(period).negate(), !simplex.isRemoved(j));
              }
              range.interval().ifPresent(levels -> found.add(DeterminedPoint.of(b, levels)));
            });
    return Optional.of(found);
  }

  /** Returns the facet opposite a vertex, scaled so that u_j = ℓ·c − a·b. */
  private static Constraint weight(Polytope hull, Point vertex) {
    for (Constraint facet : hull.facets()) {
      Rational height = facet.bound().subtract(facet.normal().dot(vertex));
      if (height.signum() != 0) {
        return Constraint.atMost(
            facet.normal().scale(height.inverse()), facet.bound().divide(height));
      }
    }
    // A point has no facet, and its one weight is the level.
    return Constraint.atMost(vertex.scale(Rational.ZERO), Rational.ONE);
  }

  /** Returns the sum of each subset of the d·α_j. */
  private static List<Point> corners(Simplex simplex, Rational period) {
    List<Point> corners = new ArrayList<>(List.of(Point.of(new long[simplex.ambientDimension()])));
    for (Point vertex : simplex.vertices()) {
      corners.addAll(corners.stream().map(vertex.scale(period)::add).toList());
    }
    return corners;
  }
}
