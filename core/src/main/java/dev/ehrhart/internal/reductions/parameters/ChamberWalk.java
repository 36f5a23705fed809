package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.subjects.polytopes.Facets;
import dev.ehrhart.spi.Workers;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The chambers of a bounded {@link Fibration}: the regions of parameters with the same vertices.
 *
 * <p>They are cones in (p, 1, ε) that meet face to face, so a walk across their facets finds all. A
 * closed form holds on the closure of its chamber. Each wall is therefore given to the side on
 * which ε is positive, or else one fixed generic point lies (Köppe and Verdoolaege).
 */
final class ChamberWalk {
  private static final String PHASE = "chambers";
  private static final int CHAMBERS_PER_REPORT = 256;

  final VertexGraph graph;

  /** The walls of each chamber, by the numbers of its vertices. */
  final Map<BitSet, List<IntVector>> chambers = new LinkedHashMap<>();

  /** The walls beyond which the part is empty. */
  final Set<IntVector> boundary = new TreeSet<>(IntVector::compare);

  private final int height;
  private final List<IntVector> units;
  private final boolean hasStrictRows;
  private List<IntVector> generic = List.of();

  ChamberWalk(Fibration part, Limits limits) {
    graph = new VertexGraph(part);
    height = part.parameters;
    units = IntVector.units(height + 2);
    hasStrictRows = part.rows.stream().anyMatch(row -> row.signum(row.length() - 1) != 0);
    Deque<BitSet> open = new ArrayDeque<>(List.of(enter()));
    Set<BitSet> seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      for (BitSet next : visit(open.removeFirst())) {
        if (seen.add(next)) {
          open.addLast(next);
        }
      }
      limits.requireCount(BigInteger.valueOf(seen.size()), "the function", "chambers or more");
      if (chambers.size() % CHAMBERS_PER_REPORT == 0
          || (open.isEmpty() && chambers.size() > CHAMBERS_PER_REPORT)) {
        Workers.current().progress(PHASE, chambers.size(), seen.size());
      }
    }
  }

  /** Tells whether the parameters on a wall belong to its positive side. */
  boolean includes(IntVector wall) {
    int side = wall.signum(height + 1);
    return (side != 0 ? side : wall.leadingSign(generic)) > 0;
  }

  /** Moves inside each obstacle in turn, until the part is not empty. */
  private BitSet enter() {
    while (true) {
      generic = sample(cone(boundary).rays(), List.of());
      VertexGraph.Found found = graph.at(generic, new BitSet());
      if (found.obstacle() == null) {
        return found.vertices();
      }
      boundary.add(found.obstacle());
    }
  }

  /** Records a chamber, and returns its neighbours. */
  private List<BitSet> visit(BitSet vertices) {
    Set<IntVector> walls = new TreeSet<>(IntVector::compare);
    vertices.stream()
        .forEach(
            vertex -> {
              for (IntVector wall : graph.vertices.get(vertex).walls) {
                if (wall != null) {
                  walls.add(wall);
                }
              }
            });
    List<IntVector> rays = cone(walls).rays();
    Map<BitSet, IntVector> faces = new LinkedHashMap<>();
    Stream.concat(frame().stream(), walls.stream())
        .forEach(wall -> faces.put(Facets.tight(wall, rays), wall));
    List<IntVector> facets = new ArrayList<>();
    List<BitSet> neighbours = new ArrayList<>();
    for (BitSet face : Facets.maximal(faces.keySet())) {
      IntVector wall = Objects.requireNonNull(faces.get(face));
      List<IntVector> corners = face.stream().mapToObj(rays::get).toList();
      // Only what is infinitely close to ε = 0, and at finite parameters, matters.
      if (walls.contains(wall)
          && corners.stream()
              .anyMatch(ray -> ray.signum(height) > 0 && ray.signum(height + 1) == 0)) {
        facets.add(wall);
        VertexGraph.Found beyond =
            boundary.contains(wall)
                ? null
                : graph.at(sample(corners, List.of(wall.negate())), vertices);
        if (beyond == null || beyond.obstacle() != null) {
          boundary.add(wall);
        } else {
          neighbours.add(beyond.vertices());
        }
      }
    }
    chambers.put(vertices, facets);
    return neighbours;
  }

  private List<IntVector> frame() {
    return units.subList(height, hasStrictRows ? height + 2 : height + 1);
  }

  private DoubleDescription cone(Set<IntVector> walls) {
    DoubleDescription cone =
        DoubleDescription.subspace(
            hasStrictRows ? List.of() : List.of(units.get(height + 1)), height + 2);
    frame().forEach(cone::intersect);
    walls.forEach(cone::intersect);
    return cone;
  }

  /** Returns a generic point next to ε = 0, inside a face or a step away from it. */
  private List<IntVector> sample(List<IntVector> rays, List<IntVector> step) {
    IntVector flat = IntVector.of(new long[height + 2]);
    IntVector lifted = flat;
    for (IntVector ray : rays) {
      flat = ray.signum(height + 1) == 0 ? flat.combine(1, 1, ray, Divisor.ONE) : flat;
      lifted = lifted.combine(1, 1, ray, Divisor.ONE);
    }
    List<IntVector> sample = new ArrayList<>(List.of(flat, lifted));
    sample.addAll(step);
    // The first parameters come out least, so that N <= M is the closed one of two chambers.
    units.forEach(unit -> sample.add(unit.negate()));
    return sample;
  }
}
