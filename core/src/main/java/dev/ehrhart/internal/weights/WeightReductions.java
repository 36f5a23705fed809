package dev.ehrhart.internal.weights;

import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.reductions.Choices;
import java.util.List;

/** Lists the reductions for weighted sums, the likeliest first. */
public final class WeightReductions {
  private WeightReductions() {}

  public static List<Reduction> of(Choices choices) {
    return List.of();
  }
}
