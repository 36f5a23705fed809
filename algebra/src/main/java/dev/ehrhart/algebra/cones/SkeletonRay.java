package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.Arrays;

/** An extreme ray in a {@link Skeleton}, with its neighbours and the cuts that pass through it. */
final class SkeletonRay {
  private static final SkeletonRay[] NO_NODES = {};
  private static final int[] NO_CUTS = {};
  private static final IntVector NO_VECTOR = IntVector.of();
  // A list of cuts that is this many times as long as another is searched, not merged.
  private static final int LOPSIDED = 8;

  IntVector vector;
  // The numbers of the cuts in ascending order, and a bit for each number modulo 64.
  int[] tight;
  int tightCount;
  long mask;
  // Removed nodes stay here until room is needed, since a node may have very many neighbours.
  SkeletonRay[] neighbours;
  int degree;
  boolean isRemoved;
  // The last search that came here, and the sign that it found.
  long visit;
  int side;
  // The first of the waiting inequalities that are filed under this ray, or −1.
  int conflict = -1;

  SkeletonRay(IntVector vector, int[] tight, int tightCount, int room) {
    this.vector = vector;
    this.tight = tight;
    this.tightCount = tightCount;
    neighbours = new SkeletonRay[room];
    for (int i = 0; i < tightCount; i++) {
      mask |= 1L << tight[i];
    }
  }

  void addTight(int cut) {
    if (tightCount == tight.length) {
      tight = Arrays.copyOf(tight, tightCount + tightCount / 2 + 1);
    }
    tight[tightCount++] = cut;
    mask |= 1L << cut;
  }

  void addNeighbour(SkeletonRay other) {
    if (degree == neighbours.length) {
      int kept = 0;
      for (SkeletonRay neighbour : neighbours) {
        if (!neighbour.isRemoved) {
          neighbours[kept++] = neighbour;
        }
      }
      if (degree - kept <= degree / 32) {
        neighbours = Arrays.copyOf(neighbours, degree + degree / 2 + 1);
      }
      degree = kept;
    }
    neighbours[degree++] = other;
  }

  boolean isNextTo(SkeletonRay other) {
    if (other.degree < degree) {
      return other.isNextTo(this);
    }
    return Arrays.asList(neighbours).subList(0, degree).contains(other);
  }

  /** Writes the cuts through both rays into an array, and returns their number. */
  int common(SkeletonRay other, int[] into) {
    if (other.tightCount < tightCount) {
      return other.common(this, into);
    }
    boolean searches = other.tightCount > LOPSIDED * tightCount;
    int count = 0;
    for (int i = 0, k = 0; i < tightCount && k < other.tightCount; i++) {
      if (searches) {
        int place = Arrays.binarySearch(other.tight, k, other.tightCount, tight[i]);
        k = place < 0 ? -place - 1 : place;
      }
      while (k < other.tightCount && other.tight[k] < tight[i]) {
        k++;
      }
      if (k < other.tightCount && other.tight[k] == tight[i]) {
        into[count++] = tight[i];
      }
    }
    return count;
  }

  boolean isTightOn(int[] cuts, int count) {
    for (int i = 0; i < count; i++) {
      if (Arrays.binarySearch(tight, 0, tightCount, cuts[i]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Frees the memory of a removed node, to which its former neighbours may still refer. */
  void release() {
    vector = NO_VECTOR;
    tight = NO_CUTS;
    neighbours = NO_NODES;
  }
}
