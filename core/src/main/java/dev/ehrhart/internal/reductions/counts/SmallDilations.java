package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.FullDimensionalValues;
import dev.ehrhart.internal.questions.SmallDilationValues;

/**
 * On r + dZ the function is a polynomial of degree n, so a t beyond n + 1 periods follows from the
 * first n + 1. The size of t then costs a backend nothing.
 */
public final class SmallDilations {
  private SmallDilations() {}

  public static void offer(FullDimensionalValues asked, Offers offers) {
    Progressions progressions =
        new Progressions(asked.set().dimension(), asked.set().period(), asked.dilations());
    offers.add(
        asked,
        Route.via(
            "to small t",
            new SmallDilationValues(asked.set(), progressions.samples()),
            progressions::recover));
  }
}
