package dev.ehrhart.internal.sets;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import java.util.List;

/** The reductions for sets, which are opened only for a question about one. */
public final class SetReductions implements Reduction {
  // A hull that is found within this is worth waiting for, as it gives the shorter series.
  private static final double WORTH_A_PERIOD_SECONDS = 0.5;

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question.set() instanceof SplitSet) {
      for (Reduction reduction :
          List.of(
              new Rounding(),
              new PartProducts(),
              new InclusionExclusion(),
              new SeriesOfSet(true))) {
        offers.addIfSlowerThan(0, reduction);
      }
      offers.addIfSlowerThan(WORTH_A_PERIOD_SECONDS, new SeriesOfSet(false));
    }
  }
}
