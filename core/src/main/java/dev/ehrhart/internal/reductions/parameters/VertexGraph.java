package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.LimitExceededException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a {@link Fibration} at one generic point after another. Vertices and edges are
 * kept.
 */
final class VertexGraph {
  // Each holds a tableau of some kilobytes, and has at least one term in the answer.
  private static final int MAX_VERTICES = 200_000;

  /** Every vertex that was met, by its number. */
  final List<MovingVertex> vertices = new ArrayList<>();

  private final int n;
  private final MovingVertex first;
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  // For each edge of each vertex, the vertices that have been at its other end.
  private final List<List<Integer>> ends = new ArrayList<>();

  /** The numbers of the vertices at a point, or else a wall beyond which there are none. */
  record Found(BitSet vertices, @Nullable IntVector obstacle) {}

  VertexGraph(Fibration part) {
    n = part.n;
    first = MovingVertex.first(part);
  }

  /** Finds one vertex by Bland's rule, from some that were near, and the others along the edges. */
  Found at(List<IntVector> sample, BitSet near) {
    MovingVertex start =
        near.stream()
            .mapToObj(vertices::get)
            .filter(vertex -> vertex.violated(sample) < 0)
            .findFirst()
            .orElse(near.isEmpty() ? first : vertices.get(near.nextSetBit(0)));
    for (int row = start.violated(sample); row >= 0; row = start.violated(sample)) {
      int edge = start.edgeTowards(row);
      if (edge < 0) {
        return new Found(new BitSet(), Objects.requireNonNull(start.walls[row]));
      }
      start = step(start, edge, row);
    }
    BitSet found = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(number(start)));
    found.set(open.element());
    while (!open.isEmpty()) {
      int vertex = open.pop();
      for (int edge = 0; edge < n; edge++) {
        int next = follow(vertex, edge, sample, found);
        if (!found.get(next)) {
          found.set(next);
          open.push(next);
        }
      }
    }
    return new Found(found, null);
  }

  private int follow(int vertex, int edge, List<IntVector> sample, BitSet valid) {
    List<Integer> known = ends.get(vertex * n + edge);
    for (int end : known) {
      if (valid.get(end) || vertices.get(end).violated(sample) < 0) {
        return end;
      }
    }
    // A row that fails at one candidate is met earlier on the edge.
    MovingVertex from = vertices.get(vertex);
    MovingVertex to = step(from, edge, from.ahead(edge));
    for (int row = to.violated(sample); row >= 0; row = to.violated(sample)) {
      to = step(from, edge, row);
    }
    int end = number(to);
    known.add(end);
    return end;
  }

  private MovingVertex step(MovingVertex from, int edge, int row) {
    Integer known = numbers.get(from.after(edge, row));
    return known != null ? vertices.get(known) : from.step(edge, row);
  }

  private int number(MovingVertex vertex) {
    Integer known = numbers.putIfAbsent(vertex.tight, vertices.size());
    if (known != null) {
      return known;
    }
    if (vertices.size() == MAX_VERTICES) {
      throw new LimitExceededException(
          "the chambers have more vertices than the limit of "
              + MAX_VERTICES
              + ". count needs no chambers");
    }
    vertices.add(vertex);
    for (int edge = 0; edge < n; edge++) {
      ends.add(new ArrayList<>(1));
    }
    return vertices.size() - 1;
  }
}
