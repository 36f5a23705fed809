package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.util.Arrays;

/**
 * Counts the points of large half-open parallelepipeds by height, if all n rays have height 1.
 *
 * <p>As in {@link HeightWalk}, the height of "base + table" is the sum of the heights less the
 * number of coordinates that wrap. Here a point is one bit of a word: {@link WrapMasks} gives the
 * wraps, and full adders sum them into four words, the binary digits of 64 heights.
 *
 * <p>Only half of the points are visited. A point of height h has a negative of height n − h,
 * provided that the kept and the removed facets change places, which matters only if a coordinate
 * is 0. With a moved apex there are no such pairs, and all points are visited.
 */
final class SlicedWalk {
  private static final int DIGITS = 4;
  private static final int MAX_RANK = (1 << DIGITS) - 1;

  /** The entries for each block: a row of wraps for each coordinate. */
  static final int SLOTS = MAX_RANK + 1;

  // So many heights around n/2 are counted by words, and the rare others one by one.
  private static final int COMMON = 8;
  // A shorter cycle does not repay the work on its first base.
  private static final int MIN_CYCLE = 1 << 8;
  // The masks of a longer block would leave the processor's cache.
  private static final int MAX_BLOCK = 512;
  // So many blocks are looked up together, and counted again if they have a coordinate 0.
  private static final int BATCH = 32;
  // The adders take so many coordinates at once. Those beyond the rank have a row of zeros.
  private static final int GROUP = 4;

  private final int rank;
  // The digits hold this less the height, modulo 16.
  private final int top;
  private final long[] histogram;
  private final WrapMasks[] coordinates;
  private final int[] rows = new int[BATCH * SLOTS];
  private final long[] base;
  private final long[] gaps = new long[BATCH];

  private final long[] counts = new long[1 << DIGITS];
  // For each height of a base, the digits of each word before any wrap.
  private final long[] digits;
  private long[] masks = {};
  private int words;

  /** Takes a histogram with an entry for each height from 0 to the rank. */
  SlicedWalk(long[] histogram) {
    this.histogram = histogram;
    rank = histogram.length - 1;
    top = (rank + COMMON - 1) / 2;
    coordinates = new WrapMasks[rank];

    base = new long[rank];
    digits = new long[(rank + 1) * DIGITS * MAX_BLOCK / Long.SIZE];
  }

  static boolean suits(Cosets cosets) {
    return cosets.rank() <= MAX_RANK && cosets.cycle() >= MIN_CYCLE;
  }

  /**
   * Adds one share of the points. Negation turns an index's first digit k into cycle − k.
   *
   * @param removed which coordinates run through (0, D] rather than [0, D)
   */
  void add(Cosets cosets, boolean[] removed, int part, int parts) {
    long cycle = cosets.cycle();
    long half = (cycle - 1) / 2;
    long pairs = cosets.size() / cycle * half;
    long from = pairs / parts * part;
    long to = part == parts - 1 ? pairs : from + pairs / parts;
    prepare(cosets, to - from);
    while (from < to) {
      long first = from / half * cycle;
      long done = from % half;
      if (done == 0) {
        addPoint(cosets, first, removed);
        if (cycle % 2 == 0) {
          addPoint(cosets, first + cycle / 2, removed);
        }
      }
      int length = (int) Math.min(longestRun(), Math.min(to - from, half - done));
      CostModel.spend(CostModel.slicedRun(2.0 * length, rank));
      cosets.point(first + 1 + done, base);
      addPairs(cosets.size(), removed, length);
      from += length;
    }
  }

  /** Adds one share of the points of a cone whose apex has moved. */
  void add(Cosets cosets, Offset offset, int part, int parts) {
    long size = cosets.size();
    long cycle = cosets.cycle();
    long from = size / parts * part;
    long to = part == parts - 1 ? size : from + size / parts;
    boolean[] none = new boolean[rank];
    prepare(cosets, to - from);
    while (from < to) {
      int length = (int) Math.min(longestRun(), Math.min(to - from, cycle - from % cycle));
      CostModel.spend(CostModel.slicedRun(2.0 * length, rank));
      cosets.point(from, base);
      for (int j = 0; j < rank; j++) {
        base[j] = (base[j] + offset.steps()[j]) % size;
      }
      count(size, none, false, length, offset.rest());
      addCounts();
      from += length;
    }
  }

  private long longestRun() {
    return (long) BATCH * words * Long.SIZE;
  }

  private void addCounts() {
    for (int height = 0; height <= rank; height++) {
      histogram[height] += counts[(top - height) & MAX_RANK];
    }
  }

  private void addPoint(Cosets cosets, long index, boolean[] removed) {
    cosets.point(index, base);
    long sum = 0;
    for (int j = 0; j < rank; j++) {
      sum += base[j] == 0 && removed[j] ? cosets.size() : base[j];
    }
    histogram[(int) (sum / cosets.size())]++;
  }

  private void addPairs(long size, boolean[] removed, int length) {
    boolean hasZeros = count(size, removed, false, length, 0);
    addCounts();
    if (hasZeros) {
      count(size, removed, true, length, 0);
    }
    for (int height = 0; height <= rank; height++) {
      histogram[rank - height] += counts[(top - height) & MAX_RANK];
    }
  }

  private void prepare(Cosets cosets, long points) {
    // About √points/2 balances the table against the bases.
    int block =
        Integer.highestOneBit(
            (int) Math.max(Long.SIZE, Math.min(MAX_BLOCK, Math.sqrt((double) points) / 2)));
    words = block / Long.SIZE;
    int room = (block + 1) * words;
    if (masks.length < words + rank * room) {
      masks = new long[words + rank * room];
      for (int j = 0; j < rank; j++) {
        coordinates[j] = new WrapMasks(block, masks, words + j * room);
      }
    }
    long[] sums = new long[block];
    cosets.point(1, base);
    for (int j = 0; j < rank; j++) {
      coordinates[j].fill(base[j], cosets.size(), block, sums);
    }
    for (int word = 0; word < words; word++) {
      slice(sums, cosets.size(), word);
    }
  }

  /** Writes one word's digits for a base of height n, and adds 1 for each lower base. */
  private void slice(long[] sums, long size, int word) {
    int at = DIGITS * word;
    Arrays.fill(digits, at, at + DIGITS, 0);
    for (int k = 0; k < Long.SIZE; k++) {
      long value = top - rank - sums[word * Long.SIZE + k] / size;
      digits[at] |= (value & 1) << k;
      digits[at + 1] |= ((value >> 1) & 1) << k;
      digits[at + 2] |= ((value >> 2) & 1) << k;
      digits[at + 3] |= ((value >> 3) & 1) << k;
    }
    for (int lower = 1; lower <= rank; lower++, at += DIGITS * words) {
      long carry = -1;
      for (int digit = at; digit < at + DIGITS; digit++) {
        digits[digit + DIGITS * words] = digits[digit] ^ carry;
        carry &= digits[digit];
      }
    }
  }

  /** Counts a run from the base on, and tells whether it may have a coordinate 0. */
  private boolean count(long size, boolean[] removed, boolean swapped, int length, long rest) {
    int block = words * Long.SIZE;
    int blocks = (length - 1) / block + 1;
    boolean hasZeros = false;
    Arrays.fill(gaps, -rest);
    for (int j = 0; j < rank; j++) {
      long gap = base[j] == 0 ? 0 : size - base[j];
      hasZeros |= coordinates[j].find(gap, removed[j] != swapped ? 1 : 0, blocks, rows, j, gaps);
    }
    Arrays.fill(counts, 0);
    for (int i = 0; i < blocks; i++) {
      countBlock(
          i * SLOTS, (int) (gaps[i] / size) * DIGITS * words, Math.min(block, length - i * block));
    }
    // Inclusion and exclusion turns "has these digits" into "has just these".
    for (int bit = 1; bit < COMMON; bit *= 2) {
      for (int value = 0; value < COMMON; value = (value + 1 + bit) & ~bit) {
        counts[value] -= counts[value + bit];
      }
    }
    return hasZeros;
  }

  /** Counts for each set of the three low digits the common heights that have them all. */
  private void countBlock(int slot, int start, int length) {
    long[] wraps = masks;
    for (int word = 0; length > 0; word++, start += DIGITS, length -= Long.SIZE) {
      long ones = digits[start];
      long twos = digits[start + 1];
      long fours = digits[start + 2];
      long eights = digits[start + 3];
      for (int j = slot; j < slot + rank; j += GROUP) {
        long a = wraps[rows[j] + word];
        long b = wraps[rows[j + 1] + word];
        long c = wraps[rows[j + 2] + word];
        long d = wraps[rows[j + 3] + word];
        long first = carry(ones, a, b);
        ones ^= a ^ b;
        long second = carry(ones, c, d);
        ones ^= c ^ d;
        long third = carry(twos, first, second);
        twos ^= first ^ second;
        eights ^= fours & third;
        fours ^= third;
      }
      long valid = -1L >>> Math.max(0, Long.SIZE - length);
      for (long rare = eights & valid; rare != 0; rare &= rare - 1) {
        int k = Long.numberOfTrailingZeros(rare);
        counts[
            (int)
                (COMMON + ((ones >>> k) & 1) + 2 * ((twos >>> k) & 1) + 4 * ((fours >>> k) & 1))]++;
      }
      valid &= ~eights;
      ones &= valid;
      twos &= valid;
      counts[0] += Long.bitCount(valid);
      counts[1] += Long.bitCount(ones);
      counts[2] += Long.bitCount(twos);
      counts[3] += Long.bitCount(ones & twos);
      counts[4] += Long.bitCount(fours & valid);
      counts[5] += Long.bitCount(fours & ones);
      counts[6] += Long.bitCount(fours & twos);
      counts[7] += Long.bitCount(fours & ones & twos);
    }
  }

  private static long carry(long a, long b, long c) {
    return (a & (b ^ c)) | (b & c);
  }
}
