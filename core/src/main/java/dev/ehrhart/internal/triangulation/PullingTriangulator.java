package dev.ehrhart.internal.triangulation;

import dev.ehrhart.algebra.cones.DepthFirst;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.internal.subjects.polytopes.Facets;
import dev.ehrhart.spi.Triangulator;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Joins the first vector of each face to the facets of that face that miss it.
 *
 * <p>After one convex hull it is purely combinatorial, and shares no step with the placing one: the
 * facets of a face are its maximal proper intersections with the facets of the cone.
 */
public final class PullingTriangulator implements Triangulator {
  public PullingTriangulator() {}

  @Override
  public String name() {
    return "pulling";
  }

  @Override
  public Stream<List<Integer>> triangulate(List<Point> vectors) {
    List<IntVector> rays = vectors.stream().map(IntVector::along).toList();
    List<BitSet> facets = Facets.of(rays).stream().map(facet -> Facets.tight(facet, rays)).toList();
    BitSet all = new BitSet();
    all.set(0, rays.size());
    return DepthFirst.stream(new Pyramid(List.of(), all), pyramid -> pull(pyramid, facets))
        .filter(pyramid -> pyramid.base.isEmpty())
        .map(Pyramid::apexes);
  }

  private static List<Pyramid> pull(Pyramid pyramid, List<BitSet> facets) {
    int apex = pyramid.base.nextSetBit(0);
    if (apex < 0) {
      return List.of();
    }
    Set<BitSet> faces = new LinkedHashSet<>();
    for (BitSet facet : facets) {
      BitSet face = (BitSet) facet.clone();
      face.and(pyramid.base);
      faces.add(face);
    }
    faces.remove(pyramid.base);
    List<Integer> apexes = Stream.concat(pyramid.apexes.stream(), Stream.of(apex)).toList();
    return Facets.maximal(faces).stream()
        .filter(face -> !face.get(apex))
        .map(face -> new Pyramid(apexes, face))
        .toList();
  }

  /** Some vectors joined to a face that is yet to be triangulated. */
  private record Pyramid(List<Integer> apexes, BitSet base) {}
}
