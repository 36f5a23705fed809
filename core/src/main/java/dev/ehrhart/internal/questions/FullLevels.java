package dev.ehrhart.internal.questions;

import dev.ehrhart.api.StepFunction;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/** H of a closed polytope of full dimension n ≥ 1. */
public record FullLevels(RationalPolytope set) implements Question<StepFunction> {
  @Override
  public String noun() {
    return "the function in full dimension";
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
