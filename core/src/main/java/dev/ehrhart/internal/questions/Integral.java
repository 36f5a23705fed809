package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The integral of a weight over a polytope, by the measure of the relative {@link Volume}. */
public record Integral(RationalPolytope set, Weight weight) implements Question<Rational> {
  @Override
  public String noun() {
    return "the integral";
  }

  @Override
  public List<?> details() {
    return List.of(weight);
  }
}
