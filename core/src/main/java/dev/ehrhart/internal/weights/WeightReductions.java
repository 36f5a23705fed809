package dev.ehrhart.internal.weights;

import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.LastResort;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.reductions.Choices;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.internal.ConeCounter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** Lists the reductions for weighted sums, the likeliest first. */
public final class WeightReductions {
  // Lifting and merging plan other polytopes, which takes a cold JVM about a tenth of this.
  private static final double WORTH_A_LOOK_SECONDS = 0.5;

  private WeightReductions() {}

  public static List<Reduction> of(Choices choices) {
    boolean shortcuts = choices.method().isEmpty();
    // Lifting and merging undo each other, so a polytope that was lifted is not merged.
    Set<RationalPolytope> lifted =
        Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    List<Reduction> all = new ArrayList<>();
    all.add(new PlainSums());
    if (shortcuts) {
      all.add(new ProductSums());
    }
    boolean cones = false;
    for (PolytopeCounter counter : choices.wholeCounters()) {
      if (counter instanceof ConeCounter && !choices.forcesSimplices()) {
        all.add(new ConeSums(counter, choices));
        cones = true;
      }
    }
    if (cones) {
      all.add(new FlatSums());
    }
    all.add(new LastResort(WORTH_A_LOOK_SECONDS, new Lifting(lifted)));
    if (shortcuts) {
      all.add(new LastResort(WORTH_A_LOOK_SECONDS, new MergedColumns(lifted, cones)));
    }
    return all;
  }
}
