package dev.ehrhart.internal.triangulation;

import dev.ehrhart.algebra.cones.DepthFirst;
import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.spi.Triangulator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Joins one vector after another to the facets that it sees, at one pivot for each simplex. */
public final class PlacingTriangulator implements Triangulator {
  public PlacingTriangulator() {}

  @Override
  public String name() {
    return "placing";
  }

  @Override
  public Stream<List<Integer>> triangulate(List<Point> vectors) {
    PlacingTree tree = new PlacingTree(vectors.stream().map(IntVector::along).toList(), List.of());
    return DepthFirst.stream(tree.root(), tree::children)
        .map(
            simplex ->
                Arrays.stream(simplex.basis()).map(tree::originalIndex).sorted().boxed().toList());
  }
}
