package dev.ehrhart.backend.search.roots;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The multisets of n residues modulo q, up to rotation. One is written in ascending order from 0,
 * so that no gap is larger than that from its last residue to q.
 */
final class Necklaces {
  private Necklaces() {}

  /**
   * Returns the highest residue that can follow the first few. The last of them can always be
   * repeated.
   */
  static int highest(int[] residues, int known, int order) {
    return known == 0
        ? 0
        : Math.min(
            order - Math.max(1, widestGap(residues, known)), (order + residues[known - 1]) / 2);
  }

  /** Goes on to the next beginning of some length, and tells whether there is one. */
  static boolean advance(int[] residues, int order) {
    for (int place = residues.length - 1; place > 0; place--) {
      if (residues[place] < highest(residues, place, order)) {
        Arrays.fill(residues, place, residues.length, residues[place] + 1);
        return true;
      }
    }
    return false;
  }

  /**
   * Returns what one place contributes to the number of ways in which the n! orders of a necklace
   * and its q rotations meet the same tuple: its repeats so far, and at the end the number of
   * widest gaps.
   */
  static int repeats(int[] residues, int place, int length, int order) {
    int repeats = run(residues, place + 1);
    return place + 1 < length
        ? repeats
        : repeats * (1 + gaps(residues, length, order - residues[place]));
  }

  /** Returns all that matters of a beginning for its continuations and their {@link #repeats}. */
  static List<Integer> state(int[] residues) {
    int known = residues.length;
    int widest = widestGap(residues, known);
    return List.of(
        residues[known - 1], widest, gaps(residues, known, widest), run(residues, known));
  }

  /**
   * Returns about how many beginnings there are of each length from 1 to n, as if all had the same
   * range.
   */
  static double[] beginnings(int length, int order) {
    double all = Math.max(1, multisets(order - 1, length) / order);
    double low = 0;
    double high = order;
    for (int step = 0; step < Integer.SIZE; step++) {
      double middle = (low + high) / 2;
      low = multisets(middle, length - 1) < all ? middle : low;
      high = low == middle ? high : middle;
    }
    double range = high;
    return IntStream.range(0, length).mapToDouble(others -> multisets(range, others)).toArray();
  }

  private static double multisets(double highest, int size) {
    double count = 1;
    for (int i = 1; i <= size; i++) {
      count *= (highest + i) / i;
    }
    return count;
  }

  private static int run(int[] residues, int known) {
    int start = known - 1;
    while (start > 0 && residues[start - 1] == residues[start]) {
      start--;
    }
    return known - start;
  }

  private static int widestGap(int[] residues, int known) {
    int widest = 0;
    for (int i = 1; i < known; i++) {
      widest = Math.max(widest, residues[i] - residues[i - 1]);
    }
    return widest;
  }

  private static int gaps(int[] residues, int known, int width) {
    int count = 0;
    for (int i = 1; i < known; i++) {
      count += residues[i] - residues[i - 1] == width ? 1 : 0;
    }
    return count;
  }
}
