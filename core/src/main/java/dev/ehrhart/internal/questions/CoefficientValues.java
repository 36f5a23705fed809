package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The coefficient c_k of the {@link Sums}, for k ≥ 0, at any rational t in any order. */
public record CoefficientValues(
    RationalPolytope set, Weight weight, int k, List<Rational> dilations)
    implements CoefficientQuestion<List<Rational>> {
  @Override
  public String noun() {
    return "values of a coefficient";
  }

  @Override
  public List<?> details() {
    return List.of(weight, k, dilations);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
