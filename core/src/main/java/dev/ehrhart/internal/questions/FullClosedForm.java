package dev.ehrhart.internal.questions;

import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/** A step polynomial for a closed polytope of full dimension n ≥ 1. */
public record FullClosedForm(RationalPolytope set) implements Question<StepPolynomial> {
  @Override
  public String noun() {
    return "a formula in full dimension";
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
