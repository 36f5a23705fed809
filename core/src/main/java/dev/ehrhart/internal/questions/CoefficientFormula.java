package dev.ehrhart.internal.questions;

import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Question;
import java.util.List;

/** The coefficient c_k of the {@link Sums}, for k ≥ 0, in closed form. */
public record CoefficientFormula(RationalPolytope set, Weight weight, int k)
    implements Question<PeriodicPolynomial> {
  @Override
  public String noun() {
    return "a formula for a coefficient";
  }

  @Override
  public List<?> details() {
    return List.of(weight, k);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
