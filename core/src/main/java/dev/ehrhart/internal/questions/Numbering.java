package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.PointIndex;
import java.util.List;

/**
 * The lattice points of a nonempty polytope at t &gt; 0, numbered in any order.
 *
 * @param lookups about how many of them will be looked up
 */
public record Numbering(RationalPolytope set, Region region, Rational t, long lookups)
    implements Question<PointIndex> {
  @Override
  public String noun() {
    return "a numbering of the points";
  }

  @Override
  public List<?> details() {
    return List.of(region, t, lookups);
  }

  @Override
  public boolean isKept() {
    return false;
  }

  @Override
  public boolean isSaved() {
    return false;
  }
}
