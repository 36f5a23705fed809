package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.math.BigInteger;
import java.util.List;

/** L of a closed polytope of full dimension n ≥ 1, at any t in any order. */
public record FullDimensionalValues(RationalPolytope set, List<Rational> dilations)
    implements Question<List<BigInteger>> {
  @Override
  public String noun() {
    return "values in full dimension";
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
