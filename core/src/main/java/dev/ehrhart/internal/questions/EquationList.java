package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** Independent equations for the affine hull. */
public record EquationList(RationalPolytope set) implements Fact<List<Constraint>> {
  @Override
  public String noun() {
    return "the equations";
  }
}
