package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** L of a product as the product of its factors' closed forms, each of which is a small job. */
public record ProductFormula(RationalPolytope set, Region region)
    implements Question<StepExpression> {
  @Override
  public String noun() {
    return "a formula";
  }

  @Override
  public List<?> details() {
    return List.of(region);
  }

  @Override
  public boolean isSaved() {
    return false;
  }
}
