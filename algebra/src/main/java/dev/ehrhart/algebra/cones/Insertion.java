package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a {@link Skeleton} by the inequalities in their order.
 *
 * <p>Each waiting inequality is filed under one ray where it fails, and is dropped once there is
 * none. In a random order, n inequalities then take about n·log n steps up to rank 4 (Clarkson and
 * Shor), however degenerate they are.
 */
final class Insertion implements RaySearch {
  private final List<IntVector> inequalities;
  private final Skeleton skeleton;
  private final @Nullable SkeletonRay[] outside;
  // The next inequality that is filed under the same ray, or −1.
  private final int[] sibling;
  // The inequality of each cut.
  private final int[] made;
  private int cuts;
  private int next;

  Insertion(FirstCone start) {
    inequalities = start.inequalities();
    Budget.spend((long) inequalities.size() * start.rank() * start.rank());
    skeleton = new Skeleton(start.rays());
    outside = new SkeletonRay[inequalities.size()];
    sibling = new int[inequalities.size()];
    made = Arrays.copyOf(start.chosen(), inequalities.size());
    cuts = start.rank();
    List<SkeletonRay> nodes = skeleton.nodes();
    for (int i = 0; i < outside.length; i++) {
      for (int k = 0; k < nodes.size() && outside[i] == null; k++) {
        file(i, inequalities.get(i).dotSign(nodes.get(k).vector) < 0 ? nodes.get(k) : null);
      }
    }
  }

  /** Returns the vectors in an order that is random, and the same on every run. */
  static List<IntVector> shuffled(List<IntVector> vectors) {
    List<IntVector> shuffled = new ArrayList<>(vectors);
    Collections.shuffle(shuffled, new Random(0));
    return shuffled;
  }

  @Override
  public @Nullable List<IntVector> advance() {
    if (!skeleton.settle()) {
      return null;
    }
    for (; next < outside.length; next++) {
      SkeletonRay ray = outside[next];
      if (ray != null) {
        cut(next++, ray);
        return null;
      }
    }
    return skeleton.rays();
  }

  @Override
  public double fraction() {
    return (double) next / outside.length;
  }

  /** Returns, at the end, the inequalities through each ray. Redundant ones may be missing. */
  Map<IntVector, int[]> incidences() {
    Map<IntVector, int[]> incidences = new HashMap<>();
    for (SkeletonRay node : skeleton.nodes()) {
      int[] through = new int[node.tightCount];
      for (int i = 0; i < through.length; i++) {
        through[i] = made[node.tight[i]];
      }
      incidences.put(node.vector, through);
    }
    return incidences;
  }

  private void cut(int index, SkeletonRay ray) {
    made[cuts++] = index;
    outside[index] = null;
    skeleton.cut(inequalities.get(index), ray);
    for (SkeletonRay former : skeleton.removed()) {
      for (int i = former.conflict; i >= 0; ) {
        int following = sibling[i];
        if (i != index) {
          file(i, skeleton.outside(inequalities.get(i), former));
        }
        i = following;
      }
    }
  }

  private void file(int index, @Nullable SkeletonRay ray) {
    outside[index] = ray;
    if (ray != null) {
      sibling[index] = ray.conflict;
      ray.conflict = index;
    }
  }
}
