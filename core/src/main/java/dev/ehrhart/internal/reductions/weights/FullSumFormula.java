package dev.ehrhart.internal.reductions.weights;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The {@link FullSums} as a step polynomial. */
public record FullSumFormula(RationalPolytope set, Weight weight, Rational rate)
    implements Question<StepPolynomial> {
  @Override
  public String noun() {
    return "a weighted formula in full dimension";
  }

  @Override
  public List<?> details() {
    return List.of(weight, rate);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
