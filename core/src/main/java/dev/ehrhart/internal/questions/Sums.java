package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/**
 * The sum of a weight over the lattice points of a closed polytope, at any rational t in any order.
 */
public record Sums(RationalPolytope set, Weight weight, List<Rational> dilations)
    implements Question<List<Rational>> {
  @Override
  public String noun() {
    return "weighted sums";
  }

  @Override
  public List<?> details() {
    return List.of(weight, dilations);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
