package dev.ehrhart.internal.questions;

import dev.ehrhart.internal.geometry.Census;
import dev.ehrhart.internal.geometry.RationalPolytope;

/** What the period and the poles of the series depend on. */
public record VertexCensus(RationalPolytope set) implements Fact<Census> {
  @Override
  public String noun() {
    return "the vertices' denominators";
  }
}
