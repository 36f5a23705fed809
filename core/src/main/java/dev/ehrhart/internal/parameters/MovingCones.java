package dev.ehrhart.internal.parameters;

import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.reductions.Choices;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.internal.ConeCounter;
import java.util.List;

/**
 * The cone at a vertex does not depend on the parameters, so a backend decomposes it once for all.
 */
public final class MovingCones implements Reduction {
  private final Choices choices;

  public MovingCones(Choices choices) {
    this.choices = choices;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    // The first test spares other questions the loading of a class.
    if (!(question.set() instanceof RationalPolytope) && question instanceof ApexTerms asked) {
      for (PolytopeCounter counter : choices.wholeCounters()) {
        if (counter instanceof ConeCounter cones) {
          choices.offer(
              asked,
              counter,
              () -> List.of(cones.apexTerms(asked.set().normals, asked.weight(), asked.width())),
              offers);
        }
      }
      offers.decline(
          "they need the method 'vertex-cones' of the backend 'unimodular', while any backend can count at given values");
    }
  }
}
