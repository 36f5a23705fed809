package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;
import java.util.stream.Stream;

/** A lazy stream of the lattice points of a nonempty polytope at t &gt; 0, in ascending order. */
public record PointList(RationalPolytope set, Region region, Rational t)
    implements Question<Stream<Point>> {
  @Override
  public String noun() {
    return "a list of the points";
  }

  @Override
  public List<?> details() {
    return List.of(region, t);
  }

  @Override
  public boolean isKept() {
    return false;
  }

  @Override
  public boolean isSaved() {
    return false;
  }

  @Override
  public boolean isUsedUp() {
    return true;
  }
}
