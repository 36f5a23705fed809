package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Budget;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Which rays of a pointed cone lie on which of its facets. */
public final class Incidences {
  // With no more forms or rays than this, it is quickest to try all pairs.
  private static final int FEW = 512;
  private static final int[] NONE = {};

  private Incidences() {}

  /** Tells whether it pays to find incidences from a hull instead of trying all pairs. */
  public static boolean areSparse(int forms, int rays) {
    return Math.min(forms, rays) > FEW;
  }

  /**
   * Returns for each form the indices of its rays if it gives a facet, and none otherwise. Of
   * several forms for one facet, only the first counts.
   *
   * @param forms nonnegative on the cone
   * @param rays the extreme rays, each once
   */
  public static int[][] ofFacets(List<IntVector> forms, List<IntVector> rays) {
    if (areSparse(forms.size(), rays.size())) {
      int length = rays.get(0).length();
      // In low rank the hull is sure to be quick.
      double steps =
          length <= Conversion.LOW_RANK
              ? Double.POSITIVE_INFINITY
              : (double) forms.size() * rays.size() * length;
      try {
        return new Budget(steps)
            .attempt(() -> fromHull(forms, rays))
            .orElseGet(() -> fromPairs(forms, rays));
      } catch (Rivals.Withdrawn e) {
        return fromPairs(forms, rays);
      }
    }
    return fromPairs(forms, rays);
  }

  /** Returns for each of so many members the indices of the sets that hold it, ascending. */
  public static int[][] transpose(int[][] sets, int members) {
    int[] sizes = new int[members];
    for (int[] set : sets) {
      for (int member : set) {
        sizes[member]++;
      }
    }
    int[][] holders = new int[members][];
    for (int member = 0; member < members; member++) {
      holders[member] = new int[sizes[member]];
    }
    for (int i = sets.length - 1; i >= 0; i--) {
      for (int member : sets[i]) {
        holders[member][--sizes[member]] = i;
      }
    }
    return holders;
  }

  private static int[][] fromHull(List<IntVector> forms, List<IntVector> rays) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < rays.size(); i++) {
      order.add(i);
    }
    Collections.shuffle(order, new Random(0));
    FirstCone start =
        FirstCone.of(List.of(), order.stream().map(rays::get).toList(), rays.get(0).length());
    Insertion hull = new Insertion(start);
    while (hull.advance() == null) {
      CancelledException.throwIfInterrupted();
    }
    // Forms that differ only off the span of the rays have the same values on a basis.
    IntVector[] basis = new IntVector[start.rank()];
    Arrays.setAll(basis, i -> start.inequalities().get(start.chosen()[i]));
    UnaryOperator<IntVector> key =
        form -> (start.lines().isEmpty() ? form : form.dots(basis)).primitive();
    Map<IntVector, int[]> facets = new HashMap<>();
    hull.incidences().forEach((facet, tight) -> facets.put(key.apply(facet), tight));
    int[][] incidences = new int[forms.size()][];
    for (int i = 0; i < incidences.length; i++) {
      CancelledException.throwIfInterrupted();
      int[] tight = Objects.requireNonNullElse(facets.remove(key.apply(forms.get(i))), NONE);
      Arrays.setAll(tight, k -> order.get(tight[k]));
      incidences[i] = tight;
    }
    return incidences;
  }

  /** The facets are the maximal proper sets of tight rays. */
  private static int[][] fromPairs(List<IntVector> forms, List<IntVector> rays) {
    // The shorter list is the inner loop, where it stays in the cache.
    int[][] tight =
        forms.size() < rays.size()
            ? transpose(zeros(rays, forms), forms.size())
            : zeros(forms, rays);
    for (int i = 0; i < tight.length; i++) {
      tight[i] = tight[i].length == rays.size() ? NONE : tight[i];
    }
    int[][] holders = transpose(tight, rays.size());
    int[][] facets = new int[tight.length][];
    // Only a larger set can cover one that is the first of its kind.
    Set<IntBuffer> seen = new HashSet<>();
    int largest = 0;
    for (int[] set : tight) {
      largest = Math.max(largest, set.length);
    }
    for (int i = 0; i < tight.length; i++) {
      int[] set = tight[i];
      boolean isFacet =
          set.length > 0
              && seen.add(IntBuffer.wrap(set))
              && (set.length == largest || !isCovered(set, tight, holders));
      facets[i] = isFacet ? set : NONE;
    }
    return facets;
  }

  /** Returns for each of some vectors the indices of the others that are orthogonal to it. */
  public static int[][] zeros(List<IntVector> vectors, List<IntVector> others) {
    int[][] zeros = new int[vectors.size()][];
    int[] found = new int[others.size()];
    for (int i = 0; i < zeros.length; i++) {
      IntVector vector = vectors.get(i);
      Budget.spend((long) found.length * vector.length());
      int count = 0;
      for (int k = 0; k < found.length; k++) {
        if (vector.dotSign(others.get(k)) == 0) {
          found[count++] = k;
        }
      }
      zeros[i] = Arrays.copyOf(found, count);
    }
    return zeros;
  }

  private static boolean isCovered(int[] set, int[][] sets, int[][] holders) {
    int[] candidates = holders[set[0]];
    for (int member : set) {
      candidates = holders[member].length < candidates.length ? holders[member] : candidates;
    }
    Budget.spend(2L * candidates.length + set.length);
    for (int candidate : candidates) {
      int[] other = sets[candidate];
      int shared = 0;
      while (other.length > set.length && Arrays.binarySearch(other, set[shared]) >= 0) {
        if (++shared == set.length) {
          return true;
        }
      }
    }
    return false;
  }
}
