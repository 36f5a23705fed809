package dev.ehrhart.internal.volumes;

import dev.ehrhart.algebra.cones.Incidences;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.spi.internal.Budget;
import dev.ehrhart.spi.internal.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A face is the union of the pyramids from one of its vertices over the facets that miss it. Going
 * down one dimension at a time, equal faces merge and their coefficients add up, so the cost is the
 * number of faces that are reached and not that of the simplices. See Bruns and Ichim, <i>Polytope
 * volume by descent in the face lattice and applications in social choice</i>.
 *
 * <p>The cone over a face is measured in its first independent coordinates. Its span has an echelon
 * basis for those, which is one pivot from that of the face above, and the pivot is also the unit
 * of the height. The work has no estimate, so a search that is put aside goes on where it was.
 */
final class Descent {
  // The faces of one dimension may fill this much, or less if the heap is small.
  private static final long MAX_BYTES = 1L << 30;
  private static final int HEAP_SHARE = 4;
  // A face with its fraction and its place in a map, apart from its vertices and its span.
  private static final long BYTES_PER_FACE = 250;
  private static final long STEPS_PER_PYRAMID = 600;
  private static final int FACES_PER_TASK = 64;

  private final List<IntVector> rays;
  private final List<IntVector> forms = new ArrayList<>();
  private final VertexSet[] incidences;
  private final int length;
  private final long maxFaces;

  // The faces of the present rank, of which those that are done are null, and those of the next.
  private @Nullable Face[] layer;
  private int rank;
  private final Map<VertexSet, Face> below = new ConcurrentHashMap<>();
  private volatile Rational sum = Rational.ZERO;

  /**
   * A face, as it was first reached.
   *
   * @param above the span of the face above, which is cut by a facet unless that is −1
   * @param candidates facets of the polytope, among which are some that cut out each of its own
   */
  @SuppressWarnings("ArrayRecordComponent") // Faces share the array, and are never compared.
  private record Face(
      VertexSet vertices, Rational coefficient, Tableau above, int facet, int[] candidates) {
    Face plus(Face same) {
      return new Face(vertices, coefficient.add(same.coefficient), above, facet, candidates);
    }
  }

  /** Takes a polytope of full dimension n ≥ 1. */
  Descent(RationalPolytope set) {
    rays = set.rays();
    for (Constraint facet : set.facets()) {
      forms.add(Homogeneous.of(facet));
    }
    length = set.dimension() + 1;
    rank = length;
    VertexSet all = VertexSet.of(IntStream.range(0, rays.size()).toArray(), rays.size());
    long bytes = BYTES_PER_FACE + Long.BYTES * (all.length() + (long) length * length / 2);
    maxFaces = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE) / bytes;
    requireRoom(forms.size());
    Budget.spend((long) forms.size() * all.length());
    int[][] members = Incidences.ofFacets(forms, rays);
    incidences = new VertexSet[forms.size()];
    Arrays.setAll(incidences, facet -> VertexSet.of(members[facet], rays.size()));
    Tableau space = Tableau.ofRows(IntVector.units(length).toArray(new IntVector[0]), Divisor.ONE);
    layer =
        new Face[] {
          new Face(all, Rational.ONE, space, -1, IntStream.range(0, forms.size()).toArray())
        };
  }

  Rational volume() {
    while (layer.length > 0) {
      Workers.current()
          .forEach((layer.length + FACES_PER_TASK - 1) / FACES_PER_TASK, this::descend);
      layer = below.values().toArray(new Face[0]);
      below.clear();
      rank--;
    }
    return sum.divide(Rational.of(Rationals.factorial(length - 1)));
  }

  /** Takes the faces of one task. Each is booked only after the last step that may be unwound. */
  private void descend(int task) {
    for (int i = task * FACES_PER_TASK;
        i < Math.min(layer.length, (task + 1) * FACES_PER_TASK);
        i++) {
      Face face = layer[i];
      if (face != null) {
        // A gcd is quadratic in the size of the coefficient.
        long bytes = face.coefficient.denominator().bitLength() / Byte.SIZE;
        Budget.spend(bytes * bytes + sum.denominator().bitLength());
        Tableau span = span(face);
        if (face.vertices.size() == rank) {
          add(face.coefficient.multiply(simplex(face.vertices, span)));
        } else {
          for (Face base : pyramids(face, span)) {
            below.merge(base.vertices, base, Face::plus);
          }
        }
        layer[i] = null;
        requireRoom(below.size());
      }
    }
  }

  private synchronized void add(Rational term) {
    sum = sum.add(term);
  }

  private Tableau span(Face face) {
    if (face.facet < 0) {
      return face.above;
    }
    IntVector values = face.above.dots(forms.get(face.facet));
    int row = lastNonzero(values);
    return face.above.exchange(row, values).withoutRow(row);
  }

  /**
   * Returns the determinant of some rays in the coordinates that lead a span, over their heights.
   */
  private Rational simplex(VertexSet vertices, Tableau span) {
    IntVector[] chosen = new IntVector[rank];
    int[] members = vertices.members();
    BigInteger heights = BigInteger.ONE;
    for (int i = 0; i < rank; i++) {
      chosen[i] = rays.get(members[i]);
      heights = heights.multiply(chosen[i].get(length - 1));
    }
    List<IntVector> coordinates = new ArrayList<>();
    for (IntVector row : span.rows()) {
      coordinates.add(IntVector.column(chosen, row.support()[0]));
    }
    return Rational.of(Tableau.of(coordinates, rank).denominator().value(), heights);
  }

  /** Returns the facets of a face that miss an apex, each with its height in its coefficient. */
  private List<Face> pyramids(Face face, Tableau span) {
    int[] facets = facets(face);
    int apex = apex(face.vertices, facets);
    IntVector ray = rays.get(apex);
    List<Face> bases = new ArrayList<>();
    for (int facet : facets) {
      if (!incidences[facet].contains(apex)) {
        Budget.spend(STEPS_PER_PYRAMID + (long) rank * length);
        IntVector values = span.dots(forms.get(facet));
        Rational height =
            Rational.of(
                forms.get(facet).dot(ray).multiply(span.denominator().value()),
                values.get(lastNonzero(values)).abs().multiply(ray.get(length - 1)));
        bases.add(
            new Face(
                face.vertices.intersect(incidences[facet]),
                face.coefficient.multiply(height),
                span,
                facet,
                facets));
      }
    }
    return bases;
  }

  /** Returns one candidate for each maximal proper intersection with a face. */
  private int[] facets(Face face) {
    long[] bySize = new long[face.candidates.length];
    int count = 0;
    Budget.spend((long) bySize.length * (Budget.STEPS_PER_POLL + face.vertices.length()));
    for (int candidate : face.candidates) {
      int size = face.vertices.countCommon(incidences[candidate]);
      if (size >= rank - 1 && size < face.vertices.size()) {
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
          && !incidences[facets[larger]].containsCommon(face.vertices, incidences[candidate])) {
        larger++;
      }
      Budget.spend((long) larger * (2 + face.vertices.length() / 2));
      if (larger == found) {
        facets[found++] = candidate;
      }
    }
    return Arrays.copyOf(facets, found);
  }

  /** Returns the first of the vertices that the fewest facets miss. */
  private int apex(VertexSet vertices, int[] facets) {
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

  private void requireRoom(int faces) {
    if (faces > maxFaces) {
      throw new LimitExceededException(
          "the descent exceeds its limit of " + maxFaces + " faces of one dimension");
    }
  }

  private static int lastNonzero(IntVector values) {
    int index = values.length() - 1;
    while (values.signum(index) == 0) {
      index--;
    }
    return index;
  }
}
