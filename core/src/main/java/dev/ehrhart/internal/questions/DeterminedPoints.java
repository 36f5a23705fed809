package dev.ehrhart.internal.questions;

import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The points b of one of the polytope's simplices, each with its I_b, in any order. */
public record DeterminedPoints(RationalPolytope set, Simplex simplex)
    implements Question<List<DeterminedPoint>> {
  @Override
  public String noun() {
    return "the points of a determined set";
  }

  @Override
  public List<?> details() {
    return List.of(simplex);
  }

  @Override
  public boolean isKept() {
    return false;
  }

  @Override
  public boolean isSaved() {
    return false;
  }
}
