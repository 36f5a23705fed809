package dev.ehrhart.internal.questions;

import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The {@link CoefficientFormula} of a set. */
public record SetCoefficientFormula(SplitSet set, Weight weight, int k)
    implements Question<PeriodicPolynomial> {
  @Override
  public String noun() {
    return "a formula for a coefficient of the set";
  }

  @Override
  public List<?> details() {
    return List.of(weight, k);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
