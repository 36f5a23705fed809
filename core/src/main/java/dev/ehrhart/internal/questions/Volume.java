package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/** The relative volume. */
public record Volume(RationalPolytope set) implements Question<Rational> {
  @Override
  public String noun() {
    return "the volume";
  }
}
