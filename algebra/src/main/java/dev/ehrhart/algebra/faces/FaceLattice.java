package dev.ehrhart.algebra.faces;

import dev.ehrhart.algebra.cones.Incidences;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The faces of a polytope as sets of vertices, which follow from those of its facets. */
public final class FaceLattice {
  private final VertexSet[] incidences;
  private final int vertices;

  /** Takes the forms of the facets and the homogenised vertices. */
  public FaceLattice(List<IntVector> forms, List<IntVector> rays) {
    vertices = rays.size();
    incidences = new VertexSet[forms.size()];
    // The forms are known to be facets, so only a hull is quicker than trying all pairs.
    int[][] members =
        Incidences.areSparse(forms.size(), vertices)
            ? Incidences.ofFacets(forms, rays)
            : Incidences.zeros(forms, rays);
    Arrays.setAll(incidences, facet -> VertexSet.of(members[facet], vertices));
  }

  /** Returns the polytope itself. */
  public VertexSet whole() {
    return VertexSet.of(IntStream.range(0, vertices).toArray(), vertices);
  }

  public VertexSet facet(int index) {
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

  /** Counts the faces of which a proper face is a facet. They are its least joins with a vertex. */
  public int covers(VertexSet face) {
    VertexSet[] joins = new VertexSet[vertices];
    Arrays.fill(joins, whole());
    for (int holder : holders(face)) {
      Budget.spend(incidences[holder].size() * (2L + face.length()));
      for (int vertex : incidences[holder].members()) {
        if (!incidences[holder].containsCommon(joins[vertex], joins[vertex])) {
          joins[vertex] = joins[vertex].intersect(incidences[holder]);
        }
      }
    }
    Set<VertexSet> covers = new HashSet<>();
    for (VertexSet join : joins) {
      Budget.spend(join.size());
      boolean least = join.size() > face.size();
      for (int vertex : join.members()) {
        least &= face.contains(vertex) || joins[vertex].size() == join.size();
      }
      if (least) {
        covers.add(join);
      }
    }
    return covers.size();
  }

  /**
   * Returns one candidate for each facet of a face, which is a maximal proper intersection.
   *
   * @param rank one more than the dimension of the face
   */
  public int[] facets(VertexSet face, int rank, int[] candidates) {
    if (face.size() == vertices) {
      return candidates;
    }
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
  public int apex(VertexSet vertices, int[] facets) {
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
