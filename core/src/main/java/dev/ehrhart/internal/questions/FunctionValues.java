package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.math.BigInteger;
import java.util.List;

/** L(t) for any rational t, in any order. */
public record FunctionValues(RationalPolytope set, Region region, List<Rational> dilations)
    implements Question<List<BigInteger>> {
  @Override
  public String noun() {
    return "values";
  }

  @Override
  public List<?> details() {
    return List.of(region, dilations);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
