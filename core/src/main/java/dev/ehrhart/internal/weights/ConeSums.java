package dev.ehrhart.internal.weights;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.reductions.Choices;
import dev.ehrhart.spi.Provider;
import dev.ehrhart.spi.internal.ConeCounter;
import java.util.List;

/** Puts weighted questions in full dimension to a backend that is a {@link ConeCounter}. */
final class ConeSums implements Reduction {
  private final Provider backend;
  private final ConeCounter cones;
  private final Choices choices;

  ConeSums(Provider backend, Choices choices) {
    this.backend = backend;
    this.choices = choices;
    cones = (ConeCounter) backend;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof FullSums asked) {
      choices.offer(
          asked,
          backend,
          () -> List.of(cones.sums(asked.set(), asked.weight(), asked.rate(), asked.dilations())),
          offers);
    } else if (question instanceof FullSumFormula asked) {
      choices.offer(
          asked,
          backend,
          () -> List.of(cones.sumFormula(asked.set(), asked.weight(), asked.rate())),
          offers);
    }
  }
}
