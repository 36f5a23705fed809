package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the points of a half-open parallelepiped by their level Σ w_j·a_j/D, an integer.
 *
 * <p>A large group is walked in blocks "base + table". The level of a sum is the sum of the levels,
 * less w_j for each coordinate that wraps around D. So a point costs one comparison and one
 * addition for each coordinate, in loops over ints that the compiler turns into vector
 * instructions.
 */
public final class LevelWalk {
  private static final int SMALL_GROUP = 200;
  private static final int MAX_BLOCK = 2048;
  // Up to this many joint levels, several blocks share one pass through the histogram.
  private static final int MAX_JOINT_LEVELS = 1 << 12;
  private static final int MAX_SHARED_BLOCKS = 4;

  private final Cosets cosets;
  private final int[] weights;
  private final boolean[] removed;
  private final long[] histogram;
  private final int block;
  // keys[j][k] ≥ key(j, x) just when coordinate j of table point k is at least x.
  private final int[][] keys;
  private final long[] @Nullable [] sorted;
  private final int[] tableLevels;
  private final long[] base;
  private final int[] bounds;

  private LevelWalk(Cosets cosets, int[] weights, boolean[] removed, long[] histogram, int block) {
    this.cosets = cosets;
    this.weights = weights;
    this.removed = removed;
    this.histogram = histogram;
    this.block = block;
    int rank = cosets.rank();
    long[] table = cosets.table(block);
    base = new long[rank];
    bounds = new int[rank];
    tableLevels = new int[block];
    for (int k = 0; k < block; k++) {
      tableLevels[k] = level(table, k * rank);
    }
    keys = new int[rank][block];
    sorted = new long[rank][];
    for (int j = 0; j < rank; j++) {
      if (cosets.size() > Integer.MAX_VALUE) {
        long[] column = new long[block];
        for (int k = 0; k < block; k++) {
          column[k] = table[k * rank + j];
        }
        Arrays.sort(column);
        sorted[j] = column;
      }
      for (int k = 0; k < block; k++) {
        keys[j][k] = key(j, table[k * rank + j]);
      }
    }
  }

  /**
   * Adds one share of the points to a histogram with an entry for each level from 0 to Σ w_j.
   *
   * @param removed which coordinates run through (0, D] rather than [0, D)
   */
  public static void add(
      Cosets cosets, int[] weights, boolean[] removed, int part, int parts, long[] histogram) {
    long size = cosets.size();
    if (size <= SMALL_GROUP && parts == 1) {
      addSmall(cosets, weights, removed, histogram);
      return;
    }
    long from = size / parts * part;
    long to = part == parts - 1 ? size : from + size / parts;
    int block =
        (int)
            Math.min(
                size,
                Math.min(
                    MAX_BLOCK, 16 * (long) Math.ceil(Math.sqrt((double) (to - from + 1)) / 4)));
    new LevelWalk(cosets, weights, removed, histogram, block).walk(from, to);
  }

  private static void addSmall(Cosets cosets, int[] weights, boolean[] removed, long[] histogram) {
    int size = (int) cosets.size();
    long[] table = cosets.table(size);
    long[] sums = new long[size];
    for (int j = 0; j < weights.length; j++) {
      long wrap = removed[j] ? size : 0;
      for (int k = 0; k < size; k++) {
        long a = table[k * weights.length + j];
        sums[k] += weights[j] * (a + (wrap & ((a - 1) >> 63)));
      }
    }
    for (long sum : sums) {
      histogram[(int) (sum / size)]++;
    }
  }

  private void walk(long from, long to) {
    int radix = histogram.length;
    int shared = 1;
    int jointLevels = radix;
    while (shared < MAX_SHARED_BLOCKS
        && (long) jointLevels * radix <= Math.min(MAX_JOINT_LEVELS, (to - from) / 32)) {
      jointLevels *= radix;
      shared++;
    }
    long[] joint = shared == 1 ? histogram : new long[jointLevels];
    int[] start = new int[block];
    for (int k = 0; k < block; k++) {
      start[k] = tableLevels[k] * ((jointLevels - 1) / (radix - 1));
    }
    int[] levels = new int[block];
    long[] starts = new long[shared];
    int waiting = 0;
    int length = 0;
    for (long index = from; index < to; ) {
      CancelledException.throwIfInterrupted();
      int run = (int) Math.min(cosets.run(index, block), to - index);
      if (run != length) {
        addSingly(starts, waiting, length, levels);
        waiting = 0;
        length = run;
      }
      starts[waiting++] = index;
      index += run;
      if (waiting == shared) {
        // Each block is one digit, to the base radix, of the joint level.
        System.arraycopy(start, 0, levels, 0, length);
        int offset = 0;
        for (int i = 0, scale = 1; i < shared; scale *= ++i < shared ? radix : 1) {
          offset += subtractWraps(starts[i], scale, levels, length);
        }
        count(levels, length, offset, joint);
        waiting = 0;
      }
    }
    addSingly(starts, waiting, length, levels);
    for (int level = 0; shared > 1 && level < jointLevels; level++) {
      for (int i = 0, digits = level; i < shared && joint[level] != 0; i++, digits /= radix) {
        histogram[digits % radix] += joint[level];
      }
    }
  }

  private void addSingly(long[] starts, int count, int length, int[] levels) {
    for (int i = 0; i < count; i++) {
      System.arraycopy(tableLevels, 0, levels, 0, length);
      count(levels, length, subtractWraps(starts[i], 1, levels, length), histogram);
    }
  }

  /** Subtracts the scaled wraps of the block at an index, and returns its base's scaled level. */
  private int subtractWraps(long index, int scale, int[] levels, int length) {
    cosets.point(index, base);
    for (int j = 0; j < base.length; j++) {
      // A removed coordinate is one more than a coordinate in [0, D).
      base[j] = removed[j] && base[j] == 0 ? cosets.size() : base[j];
      bounds[j] = key(j, cosets.size() - base[j] + (removed[j] ? 1 : 0)) - 1;
    }
    int j = 0;
    for (; j + 1 < base.length; j += 2) {
      subtractAbove(
          keys[j],
          bounds[j],
          weights[j] * scale,
          keys[j + 1],
          bounds[j + 1],
          weights[j + 1] * scale,
          levels,
          length);
    }
    if (j < base.length) {
      subtractAbove(keys[j], bounds[j], weights[j] * scale, keys[j], 0, 0, levels, length);
    }
    return level(base, 0) * scale;
  }

  /** Takes two coordinates at once. The compiler does not vectorise a loop with more. */
  private static void subtractAbove(
      int[] keys,
      int bound,
      int weight,
      int[] otherKeys,
      int otherBound,
      int otherWeight,
      int[] levels,
      int length) {
    for (int k = 0; k < length; k++) {
      levels[k] -=
          (((bound - keys[k]) >> 31) & weight)
              + (((otherBound - otherKeys[k]) >> 31) & otherWeight);
    }
  }

  private static void count(int[] levels, int length, int offset, long[] histogram) {
    for (int k = 0; k < length; k++) {
      histogram[levels[k] + offset]++;
    }
  }

  /** Returns a coordinate itself or, if those do not fit an int, how many in the table are less. */
  private int key(int coordinate, long value) {
    long[] column = sorted[coordinate];
    if (column == null) {
      return (int) value;
    }
    int low = 0;
    int high = column.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (column[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The level is an integer below 2^30, and the sum's relative error is n·2^−52: rounding is exact.
   */
  private int level(long[] points, int start) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += (double) weights[j] * (double) points[start + j];
    }
    return (int) (sum / (double) cosets.size() + 0.5);
  }
}
