package org.example.plugins;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.VolumeCounter;
import java.util.List;

/** Knows the volume of a segment. */
public final class SegmentLength implements VolumeCounter {
  @Override
  public String name() {
    return "length";
  }

  @Override
  public List<Plan<Rational>> volume(Polytope polytope) {
    return polytope.dimension() == 1
        ? List.of(new QuickPlan<>("difference", 0, () -> length(polytope)))
        : List.of();
  }

  private static Rational length(Polytope segment) {
    return segment.vertices().get(1).subtract(segment.vertices().get(0)).get(0);
  }
}
