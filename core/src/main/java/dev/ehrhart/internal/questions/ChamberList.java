package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The closed forms of a weighted sum over a family, for real or for integer parameters. */
public record ChamberList(SplitSet set, int parameters, Weight weight, boolean integer)
    implements Question<List<Chamber>> {
  @Override
  public String noun() {
    return "the closed forms of chambers";
  }

  @Override
  public List<?> details() {
    return List.of(parameters, weight, integer);
  }

  @Override
  public boolean isKept() {
    return false;
  }

  @Override
  public boolean isKnownByItsParts() {
    return true;
  }
}
