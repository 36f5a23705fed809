package dev.ehrhart.internal.questions;

import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The {@link SumFormula} of a set. */
public record SetFormula(SplitSet set, Weight weight) implements Question<StepPolynomial> {
  @Override
  public String noun() {
    return "a formula for the set";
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
