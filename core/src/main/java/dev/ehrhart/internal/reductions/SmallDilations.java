package dev.ehrhart.internal.reductions;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.FullValues;
import dev.ehrhart.internal.questions.NearValues;

/**
 * On r + dZ the function is a polynomial of degree n, so a t beyond n + 1 periods follows from the
 * first n + 1. The size of t then costs a backend nothing.
 */
final class SmallDilations implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof FullValues asked) {
      Progressions progressions =
          new Progressions(asked.set().dimension(), asked.set().period(), asked.dilations());
      offers.add(
          asked,
          Route.via(
              "to small t",
              new NearValues(asked.set(), progressions.samples()),
              progressions::recover));
    }
  }
}
