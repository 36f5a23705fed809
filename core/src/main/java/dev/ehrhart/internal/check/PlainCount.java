package dev.ehrhart.internal.check;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * L(t) for all t from 0 to a limit, by no theorem: each lattice point x of a box counts for the t
 * at which it satisfies a·x ≤ t·b for every facet.
 */
public record PlainCount(Region region, Rational limit, StepFunction counts) implements Claim {
  /** Tells whether {@link #upTo} visits at most so many points. With 0, no vertices are needed. */
  public static boolean fits(Polytope polytope, Rational limit, double points) {
    return points > 0 && box(polytope, limit).size() <= points;
  }

  public static PlainCount upTo(Polytope polytope, Region region, Rational limit) {
    StepFunction.Builder counts = StepFunction.builder();
    List<Constraint> equations = polytope.equations();
    List<Constraint> facets = polytope.facets();
    boolean strict = region == Region.INTERIOR;
    if (polytope.dimension() >= 0) {
      box(polytope, limit)
          .forEach(
              mayStart(polytope, limit),
              x -> {
                Range range = new Range(limit);
                if (onHull(equations, x, range) && within(facets, strict, x, range)) {
                  range.interval().ifPresent(counts::add);
                }
              });
    }
    return new PlainCount(region, limit, counts.build());
  }

  /**
   * Returns a test that the first few coordinates of every point of tP pass, for t up to a limit.
   */
  public static Predicate<Point> mayStart(Polytope polytope, Rational limit) {
    List<List<Constraint>> shadows =
        IntStream.range(0, polytope.ambientDimension()).mapToObj(k -> shadow(polytope, k)).toList();
    return start -> within(shadows.get(start.dimension()), false, start, new Range(limit));
  }

  /** Keeps the t at which x lies on the affine hull of tP. Tells whether any are left. */
  public static boolean onHull(List<Constraint> equations, Point x, Range range) {
    for (Constraint equation : equations) {
      if (!range.keepEqual(equation.bound(), equation.normal().dot(x))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the ends of the steps of a function. */
  public static List<Rational> ends(StepFunction function) {
    List<Rational> ends = new ArrayList<>();
    for (StepFunction.Step step : function.steps()) {
      ends.add(step.interval().from());
      ends.add(step.interval().to());
    }
    return ends;
  }

  @Override
  public boolean covers(Rational t) {
    return t.signum() >= (region == Region.CLOSED ? 0 : 1) && t.compareTo(limit) <= 0;
  }

  @Override
  public Rational at(Rational t) {
    return Rational.of(counts.at(t));
  }

  @Override
  public List<Rational> breakpoints() {
    List<Rational> ends = ends(counts);
    ends.addAll(List.of(Rational.ZERO, limit));
    return ends;
  }

  private static boolean within(List<Constraint> facets, boolean strict, Point x, Range range) {
    for (Constraint facet : facets) {
      if (!range.keep(facet.bound(), facet.normal().dot(x), strict)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns inequalities that the first k coordinates of every point of P satisfy: each normal is
   * cut to k entries, and bounded by its greatest value on a vertex.
   */
  private static List<Constraint> shadow(Polytope polytope, int k) {
    List<Point> normals = new ArrayList<>();
    polytope
        .equations()
        .forEach(
            row ->
                normals.addAll(List.of(row.normal(), row.normal().scale(Rational.ONE.negate()))));
    polytope.facets().forEach(row -> normals.add(row.normal()));
    List<Point> corners = cut(polytope.vertices(), k);
    return cut(normals, k).stream()
        .map(a -> Constraint.atMost(a, Collections.max(corners.stream().map(a::dot).toList())))
        .toList();
  }

  private static List<Point> cut(List<Point> points, int k) {
    return points.stream().map(x -> Point.of(x.coordinates().subList(0, k))).distinct().toList();
  }

  private static Box box(Polytope polytope, Rational limit) {
    return Box.aroundDilations(polytope.vertices(), polytope.ambientDimension(), limit);
  }
}
