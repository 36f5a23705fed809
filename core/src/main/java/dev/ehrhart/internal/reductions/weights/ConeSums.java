package dev.ehrhart.internal.reductions.weights;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.spi.ConeCounter;

/** Puts weighted questions in full dimension to each {@link ConeCounter}. */
public final class ConeSums {
  private ConeSums() {}

  public static void sums(FullSums asked, Offers offers) {
    offers.addPlans(
        asked,
        offers.choices().of(ConeCounter.class),
        counter ->
            counter.sums(asked.set(), asked.weight(), asked.rate(), asked.dilations()).stream()
                .map(plan -> Plans.sized(plan, asked.dilations().size()))
                .toList());
  }

  public static void formula(FullSumFormula asked, Offers offers) {
    offers.addPlans(
        asked,
        offers.choices().of(ConeCounter.class),
        counter -> counter.sumFormula(asked.set(), asked.weight(), asked.rate()));
  }
}
