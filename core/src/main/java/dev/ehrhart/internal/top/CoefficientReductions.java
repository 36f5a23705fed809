package dev.ehrhart.internal.top;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.reductions.Choices;
import java.util.List;

/** Lists the reductions for single coefficients, the likeliest first. */
public final class CoefficientReductions {
  private CoefficientReductions() {}

  public static List<Reduction> of(Choices choices) {
    return List.of(new Gate(choices));
  }

  /** Stands for all of them, so that no other question loads their classes. */
  private record Gate(Choices choices) implements Reduction {
    @Override
    public void offer(Question<?> question, Offers offers) {
      if (question instanceof CoefficientValues || question instanceof CoefficientFormula) {
        // A forced method sees the whole polytope.
        if (choices.method().isEmpty()) {
          offers.addIfSlowerThan(0, new HiddenProduct());
          offers.addIfSlowerThan(0, new CoefficientOfProduct());
        }
        offers.addIfSlowerThan(0, new LeadingCoefficient());
        offers.addIfSlowerThan(0, new CoefficientFromFaces(choices));
        offers.addIfSlowerThan(0, new CoefficientFromValues());
        offers.addIfSlowerThan(0, new CoefficientFromFormula());
      }
    }
  }
}
