package dev.ehrhart.internal.questions;

import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The step function H, which holds all of L. */
public record Levels(RationalPolytope set, Region region) implements Question<LevelFunction> {
  @Override
  public String noun() {
    return "the function";
  }

  @Override
  public List<?> details() {
    return List.of(region);
  }
}
