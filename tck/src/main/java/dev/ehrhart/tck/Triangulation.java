package dev.ehrhart.tck;

import static dev.ehrhart.tck.Property.require;

import dev.ehrhart.api.Point;
import dev.ehrhart.tck.reference.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Some simplicial cones that claim to triangulate a cone.
 *
 * <p>They do if each of their facets either lies in the boundary or is shared with exactly one cone
 * on its other side, and some point is covered just once: crossing a facet then never changes the
 * number of cones that cover a point.
 */
record Triangulation(List<Point> vectors, List<List<Integer>> simplices) {
  void requireSimplices() {
    int rank = Span.of(vectors).rank();
    require(!simplices.isEmpty(), () -> "there is no simplex");
    for (List<Integer> simplex : simplices) {
      require(
          simplex.size() == rank
              && simplex.stream().allMatch(index -> index >= 0 && index < vectors.size())
              && Span.of(vectorsOf(simplex)).rank() == rank,
          () -> simplex + " are not the indices of " + rank + " independent vectors");
    }
  }

  void requireNoGap() {
    facets()
        .forEach(
            (facet, normals) -> {
              Point normal = normals.get(0);
              boolean inner = vectors.stream().anyMatch(v -> v.dot(normal).signum() < 0);
              require(
                  !inner || normals.stream().anyMatch(other -> other.dot(normal).signum() < 0),
                  () -> "the inner facet " + facet + " has one side only");
            });
  }

  void requireNoOverlap() {
    facets()
        .forEach(
            (facet, normals) ->
                require(
                    normals.size() == 1
                        || (normals.size() == 2 && normals.get(0).dot(normals.get(1)).signum() < 0),
                    () -> "two lie on one side of the facet " + facet));
    Point centre = vectorsOf(simplices.get(0)).stream().reduce(Point::add).orElseThrow();
    for (List<Integer> simplex : simplices.subList(1, simplices.size())) {
      require(
          simplex.stream().anyMatch(apex -> innerNormal(simplex, apex).dot(centre).signum() < 0),
          () -> simplex + " overlaps " + simplices.get(0));
    }
  }

  /** Maps each facet to the inner normals of the simplices that have it. */
  private Map<List<Integer>, List<Point>> facets() {
    requireSimplices();
    List<Integer> rays = vectors.stream().map(this::firstParallel).toList();
    Map<List<Integer>, List<Point>> facets = new HashMap<>();
    for (List<Integer> simplex : simplices) {
      for (Integer apex : simplex) {
        List<Integer> facet = without(simplex, apex).stream().map(rays::get).sorted().toList();
        facets.computeIfAbsent(facet, key -> new ArrayList<>()).add(innerNormal(simplex, apex));
      }
    }
    return facets;
  }

  private int firstParallel(Point vector) {
    return IntStream.range(0, vectors.size())
        .filter(index -> Span.of(List.of(vector)).contains(vectors.get(index)))
        .findFirst()
        .orElseThrow();
  }

  private Point innerNormal(List<Integer> simplex, Integer apex) {
    return Span.of(vectorsOf(without(simplex, apex))).rejection(vectors.get(apex));
  }

  private List<Point> vectorsOf(List<Integer> indices) {
    return indices.stream().map(vectors::get).toList();
  }

  private static List<Integer> without(List<Integer> simplex, Integer apex) {
    return simplex.stream().filter(index -> !index.equals(apex)).toList();
  }
}
