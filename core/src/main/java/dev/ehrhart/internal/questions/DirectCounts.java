package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.math.BigInteger;
import java.util.List;

/**
 * What a direct counter is promised: the points of a nonempty polytope at some positive t, and then
 * those of its interior at others. Each list is ascending and without repeats.
 */
public record DirectCounts(RationalPolytope set, List<Rational> closed, List<Rational> interior)
    implements Question<List<BigInteger>> {
  @Override
  public String noun() {
    return "counts without vertices";
  }

  @Override
  public List<?> details() {
    return List.of(closed, interior);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
