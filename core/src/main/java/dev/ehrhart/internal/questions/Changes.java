package dev.ehrhart.internal.questions;

import dev.ehrhart.internal.subjects.polytopes.Discontinuities;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/** Where L may change. */
public record Changes(RationalPolytope set) implements Fact<Discontinuities> {
  @Override
  public String noun() {
    return "the breakpoints";
  }
}
