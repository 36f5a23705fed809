package dev.ehrhart.api;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A half-open simplex: affinely independent vertices α_0, …, α_n, with some facets removed.
 *
 * <p>Its determined set at level ℓ holds the lattice points Σ u_j·α_j with Σ u_j = ℓ, where u_j
 * lies in (0, d] if the facet opposite α_j is removed and in [0, d) otherwise. The paper's D
 * removes no facet, and its D̄ removes all.
 */
public final class Simplex implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Points vertices;
  private final BitSet removed;

  private Simplex(Points vertices, BitSet removed) {
    this.vertices = vertices;
    this.removed = removed;
  }

  /** Returns the closed simplex. The caller vouches that the vertices are affinely independent. */
  public static Simplex closed(List<Point> vertices) {
    return new Simplex(Points.of(vertices), new BitSet());
  }

  /** Returns this simplex without the facet opposite a vertex, counted from 0. */
  public Simplex withoutFacet(int vertex) {
    BitSet more = (BitSet) removed.clone();
    more.set(Objects.checkIndex(vertex, dimension() + 1));
    return new Simplex(vertices, more);
  }

  /** Returns the simplex with just the other facets removed. For D it gives D̄. */
  public Simplex opposite() {
    BitSet others = (BitSet) removed.clone();
    others.flip(0, dimension() + 1);
    return new Simplex(vertices, others);
  }

  /** Returns α_0, …, α_n. */
  public List<Point> vertices() {
    return vertices.points();
  }

  /** Returns n. */
  public int dimension() {
    return vertices().size() - 1;
  }

  /** Returns N, the number of coordinates. */
  public int ambientDimension() {
    return vertices.ambientDimension();
  }

  /** Tells whether the facet opposite a vertex is removed, so that u_j lies in (0, d]. */
  public boolean isRemoved(int vertex) {
    return removed.get(vertex);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Simplex that
        && vertices.equals(that.vertices)
        && removed.equals(that.removed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(vertices, removed);
  }

  @Override
  public String toString() {
    return removed.isEmpty()
        ? vertices.toString()
        : vertices + " without the facets opposite " + removed;
  }
}
