package dev.ehrhart.internal.volumes;

import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.reductions.Choices;
import java.util.List;

/** Lists the reductions for volumes and integrals, the likeliest first. */
public final class VolumeReductions {
  private VolumeReductions() {}

  public static List<Reduction> of(Choices choices) {
    return List.of();
  }
}
