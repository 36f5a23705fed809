package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** One inequality for each facet. */
public record FacetList(RationalPolytope set) implements Fact<List<Constraint>> {
  @Override
  public String noun() {
    return "the facets";
  }
}
