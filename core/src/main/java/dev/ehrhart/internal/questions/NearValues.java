package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Question;
import java.math.BigInteger;
import java.util.List;

/** What a whole-polytope counter is promised: {@link FullValues} at distinct small t, ascending. */
public record NearValues(RationalPolytope set, List<Rational> dilations)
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
