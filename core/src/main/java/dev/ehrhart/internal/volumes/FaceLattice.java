package dev.ehrhart.internal.volumes;

import dev.ehrhart.algebra.cones.Incidences;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.internal.Budget;
import java.util.Arrays;
import java.util.List;

/** The faces of a polytope as sets of vertices, which follow from those of its facets. */
final class FaceLattice {
  private final VertexSet[] incidences;

  /** Takes the forms of the facets and the homogenised vertices. */
  FaceLattice(List<IntVector> forms, List<IntVector> rays) {
    int[][] members = Incidences.ofFacets(forms, rays);
    incidences = new VertexSet[forms.size()];
    Arrays.setAll(incidences, facet -> VertexSet.of(members[facet], rays.size()));
  }

  VertexSet facet(int index) {
    return incidences[index];
  }

  /** Returns the facets of the polytope that hold a face. */
  int[] holders(VertexSet face) {
    Budget.spend((long) incidences.length * (2 + face.length() / 2));
    int[] holders = new int[incidences.length];
    int count = 0;
    for (int i = 0; i < incidences.length; i++) {
      if (incidences[i].containsCommon(face, face)) {
        holders[count++] = i;
      }
    }
    return Arrays.copyOf(holders, count);
  }

  /** Returns one candidate for each maximal proper intersection with a face. */
  int[] facets(VertexSet face, int rank, int[] candidates) {
    long[] bySize = new long[candidates.length];
    int count = 0;
    Budget.spend((long) bySize.length * (Budget.STEPS_PER_POLL + face.length()));
    for (int candidate : candidates) {
      int size = face.countCommon(incidences[candidate]);
      if (size >= rank - 1 && size < face.size()) {
        bySize[count++] = (long) -size << Integer.SIZE | candidate;
      }
    }
    Arrays.sort(bySize, 0, count);
    int[] facets = new int[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      int candidate = (int) bySize[i];
      int larger = 0;
      while (larger < found
          && !incidences[facets[larger]].containsCommon(face, incidences[candidate])) {
        larger++;
      }
      Budget.spend((long) larger * (2 + face.length() / 2));
      if (larger == found) {
        facets[found++] = candidate;
      }
    }
    return Arrays.copyOf(facets, found);
  }

  /** Returns the first of the vertices that the fewest facets miss. */
  int apex(VertexSet vertices, int[] facets) {
    Budget.spend((long) vertices.size() * facets.length);
    int apex = -1;
    int fewest = Integer.MAX_VALUE;
    for (int vertex : vertices.members()) {
      int missed = 0;
      for (int i = 0; i < facets.length && missed < fewest; i++) {
        missed += incidences[facets[i]].contains(vertex) ? 0 : 1;
      }
      if (missed < fewest) {
        fewest = missed;
        apex = vertex;
      }
    }
    return apex;
  }
}
