package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/** The volume of a polytope of full dimension n ≥ 1. */
public record FullVolume(RationalPolytope set) implements Question<Rational> {
  @Override
  public String noun() {
    return "the volume in full dimension";
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
