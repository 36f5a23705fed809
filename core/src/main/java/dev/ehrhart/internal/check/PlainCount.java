package dev.ehrhart.internal.check;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import java.util.ArrayList;
import java.util.List;

/**
 * L(t) for all t from 0 to a limit, by no theorem: each lattice point x of a box counts for the t
 * at which it satisfies a·x ≤ t·b for every facet.
 */
public record PlainCount(Region region, Rational limit, StepFunction counts) implements Answer {
  /** Returns the number of points that {@link #upTo} visits. */
  public static double cost(Polytope polytope, Rational limit) {
    return box(polytope, limit).size();
  }

  public static PlainCount upTo(Polytope polytope, Region region, Rational limit) {
    StepFunction.Builder counts = StepFunction.builder();
    List<Constraint> equations = polytope.equations();
    List<Constraint> facets = polytope.facets();
    boolean strict = region == Region.INTERIOR;
    if (polytope.dimension() >= 0) {
      box(polytope, limit)
          .forEach(
              x -> {
                Range range = new Range(limit);
                if (onHull(equations, x, range) && within(facets, strict, x, range)) {
                  range.interval().ifPresent(counts::add);
                }
              });
    }
    return new PlainCount(region, limit, counts.build());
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

  private static Box box(Polytope polytope, Rational limit) {
    return Box.aroundDilations(polytope.vertices(), polytope.ambientDimension(), limit);
  }
}
