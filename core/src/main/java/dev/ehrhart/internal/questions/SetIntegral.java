package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The {@link Integral} over the parts of a set that have the highest dimension. */
public record SetIntegral(SplitSet set, Weight weight) implements Question<Rational> {
  @Override
  public String noun() {
    return "the integral over the set";
  }

  @Override
  public List<?> details() {
    return List.of(weight);
  }
}
