package dev.ehrhart.internal.questions;

import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The coefficient c_k of the {@link Sums}, for k ≥ 0, in closed form. */
public record CoefficientFormula(RationalPolytope set, Weight weight, int k)
    implements CoefficientQuestion<PeriodicPolynomial> {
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
