package dev.ehrhart.internal.questions;

import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The {@link Sums} as a step polynomial. */
public record SumFormula(RationalPolytope set, Weight weight) implements Question<StepPolynomial> {
  @Override
  public String noun() {
    return "a weighted formula";
  }

  @Override
  public List<?> details() {
    return List.of(weight);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
