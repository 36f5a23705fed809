package dev.ehrhart.internal.questions;

import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** H of a nonempty polytope, as the sum of the determined sets of disjoint simplices. */
public record SimplexSum(RationalPolytope set, Region region) implements Question<LevelFunction> {
  @Override
  public String noun() {
    return "the sum over simplices";
  }

  @Override
  public List<?> details() {
    return List.of(region);
  }
}
