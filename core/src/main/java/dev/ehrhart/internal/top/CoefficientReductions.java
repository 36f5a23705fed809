package dev.ehrhart.internal.top;

import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.reductions.Choices;
import java.util.List;

/** Lists the reductions for single coefficients, the likeliest first. */
public final class CoefficientReductions {
  private CoefficientReductions() {}

  public static List<Reduction> of(Choices choices) {
    return List.of();
  }
}
