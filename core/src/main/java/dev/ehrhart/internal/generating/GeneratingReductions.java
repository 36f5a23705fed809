package dev.ehrhart.internal.generating;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.reductions.Choices;
import java.util.List;

/** The reductions for generating functions, which are opened only for a question about one. */
public final class GeneratingReductions implements Reduction {
  private final Choices choices;

  public GeneratingReductions(Choices choices) {
    this.choices = choices;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Generating) {
      for (Reduction reduction : List.of(new SignedParts(), new Brion(choices), new PlainList())) {
        offers.addIfSlowerThan(0, reduction);
      }
    }
  }
}
