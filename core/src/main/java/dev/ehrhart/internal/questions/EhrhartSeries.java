package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** Σ L(t)·z^t over the integers t ≥ 0, or t ≥ 1 for the interior. */
public record EhrhartSeries(RationalPolytope set, Region region) implements Question<Series> {
  @Override
  public String noun() {
    return "the series";
  }

  @Override
  public List<?> details() {
    return List.of(region);
  }
}
