package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Point;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/** The vertices, in lexicographic order. */
public record VertexList(RationalPolytope set) implements Fact<List<Point>> {
  @Override
  public String noun() {
    return "the vertices";
  }
}
