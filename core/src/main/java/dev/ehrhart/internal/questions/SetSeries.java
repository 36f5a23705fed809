package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Series;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The series of the true sums over a set, for a weight with integer values. */
public record SetSeries(SplitSet set, Weight weight) implements Question<Series> {
  @Override
  public String noun() {
    return "the series of the set";
  }

  @Override
  public List<?> details() {
    return List.of(weight);
  }
}
