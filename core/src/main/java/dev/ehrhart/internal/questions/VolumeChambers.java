package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/** The polynomials that give the integral of a weight over a family. */
public record VolumeChambers(SplitSet set, int parameters, Weight weight)
    implements Question<List<Chamber>> {
  @Override
  public String noun() {
    return "the volumes on chambers";
  }

  @Override
  public List<?> details() {
    return List.of(parameters, weight);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
