package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The {@link CoefficientValues} of a set. */
public record SetCoefficientValues(SplitSet set, Weight weight, int k, List<Rational> dilations)
    implements Question<List<Rational>> {
  @Override
  public String noun() {
    return "values of a coefficient of the set";
  }

  @Override
  public List<?> details() {
    return List.of(weight, k, dilations);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
