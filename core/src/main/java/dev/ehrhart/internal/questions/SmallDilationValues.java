package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.math.BigInteger;
import java.util.List;

/**
 * What a whole-polytope counter is promised: {@link FullDimensionalValues} at distinct small t,
 * ascending.
 */
public record SmallDilationValues(RationalPolytope set, List<Rational> dilations)
    implements Question<List<BigInteger>> {
  @Override
  public String noun() {
    return "values within n + 1 periods";
  }

  @Override
  public List<?> details() {
    return dilations;
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
