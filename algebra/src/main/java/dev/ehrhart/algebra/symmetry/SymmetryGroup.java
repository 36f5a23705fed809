package dev.ehrhart.algebra.symmetry;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The matrices in GL(Z) that permute some vectors. Each generator has been verified in exact
 * arithmetic. The search is the same on every machine, counts its steps, and can take exponential
 * time, so a caller that merely hopes for symmetry uses {@link #within}.
 */
public final class SymmetryGroup implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int size;
  private final Automorphism[] generators;
  private final BigInteger order;
  final int[] base;
  // The first so many generators generate the group that fixes the base points before each one.
  final int[] generatorsAt;

  SymmetryGroup(
      int size, List<Automorphism> generators, BigInteger order, int[] base, int[] generatorsAt) {
    this.size = size;
    this.generators = generators.toArray(new Automorphism[0]);
    this.order = order;
    this.base = base;
    this.generatorsAt = generatorsAt;
  }

  /** Returns the group of just the identity, on so many vectors. */
  public static SymmetryGroup trivial(int size) {
    return new SymmetryGroup(size, List.of(), BigInteger.ONE, new int[0], new int[0]);
  }

  /**
   * Finds the group of distinct vectors that span the space.
   *
   * @param fixed further vectors that every matrix must fix. They may complete the span
   */
  public static SymmetryGroup of(List<IntVector> vectors, List<IntVector> fixed) {
    List<IntVector> all = new ArrayList<>(vectors);
    all.addAll(fixed);
    long[] kinds = new long[all.size()];
    for (int i = vectors.size(); i < kinds.length; i++) {
      kinds[i] = i + 1L;
    }
    return new GroupSearch(all, kinds).group().on(vectors.size());
  }

  /**
   * Finds the affine lattice maps of a full-dimensional polytope onto itself, as matrices on (x,
   * 1).
   *
   * @param rays its vertices, as primitive multiples of (v, 1)
   * @param linear whether to fix the origin. Only then is tP mapped onto itself for every real t
   */
  public static SymmetryGroup ofVertices(List<IntVector> rays, boolean linear) {
    int last = rays.get(0).length() - 1;
    List<IntVector> all = new ArrayList<>(rays);
    if (linear) {
      all.add(IntVector.units(last + 1).get(last));
    }
    // A matrix that keeps the height of each ray keeps the height of every vector.
    long[] kinds = new long[all.size()];
    Map<BigInteger, Integer> heights = new HashMap<>();
    for (int i = 0; i < rays.size(); i++) {
      kinds[i] = heights.computeIfAbsent(rays.get(i).get(last), height -> heights.size() + 1);
    }
    return new GroupSearch(all, kinds).group().on(rays.size());
  }

  /**
   * Finds the transposes of the same maps, from the primitive forms of the facets. They need not
   * fix the origin.
   */
  public static SymmetryGroup ofFacets(List<IntVector> forms) {
    int last = forms.get(0).length() - 1;
    return of(forms, List.of(IntVector.units(last + 1).get(last)));
  }

  /**
   * Returns the result of a search, or the trivial group on so many vectors if the steps run out.
   */
  public static SymmetryGroup within(double steps, int size, Supplier<SymmetryGroup> search) {
    return new Budget(steps).attempt(search).orElseGet(() -> trivial(size));
  }

  public BigInteger order() {
    return order;
  }

  public boolean isTrivial() {
    return generators.length == 0;
  }

  /** Returns the number of vectors. */
  public int size() {
    return size;
  }

  public List<Automorphism> generators() {
    return List.of(generators);
  }

  /** Returns, for each vector, the first one in its orbit. */
  public int[] leaders() {
    return leaders(generators(), size);
  }

  static int[] leaders(List<Automorphism> generators, int size) {
    Budget.spend((generators.size() + 1L) * size);
    int[] leaders = new int[size];
    Arrays.fill(leaders, -1);
    int[] queue = new int[size];
    for (int first = 0; first < size; first++) {
      int end = 0;
      if (leaders[first] < 0) {
        leaders[first] = first;
        queue[end++] = first;
      }
      for (int at = 0; at < end; at++) {
        for (Automorphism generator : generators) {
          int image = generator.images[queue[at]];
          if (leaders[image] < 0) {
            leaders[image] = first;
            queue[end++] = image;
          }
        }
      }
    }
    return leaders;
  }

  /** Forgets the fixed vectors at the end. */
  private SymmetryGroup on(int first) {
    return new SymmetryGroup(first, generators(), order, base, generatorsAt);
  }
}
