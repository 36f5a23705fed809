package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The {@link Sums} of a set. */
public record SetSums(SplitSet set, Weight weight, List<Rational> dilations)
    implements Question<List<Rational>> {
  @Override
  public String noun() {
    return "sums over the set";
  }

  @Override
  public List<?> details() {
    return List.of(weight, dilations);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
