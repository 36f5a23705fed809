package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** L as a step polynomial. */
public record ClosedForm(RationalPolytope set, Region region) implements Question<StepPolynomial> {
  @Override
  public String noun() {
    return "a formula";
  }

  @Override
  public List<?> details() {
    return List.of(region);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
