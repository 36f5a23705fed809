package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.numbers.Words;

/**
 * Tells which of the first multiples k·g of one coordinate wrap around D when a base is added.
 *
 * <p>Those are the largest ones. So the multiples are sorted, which the three-gap theorem does in
 * one pass, and each tail of that order is kept as a row of bits, one for each k.
 */
final class WrapMasks {

  // With 2 to 4 buckets for each multiple, few hold more than one.
  private static final int BUCKET_BITS = 2;

  private final long[] multiples;
  // The distinct multiples in ascending order, and then D.
  private final long[] sorted;
  // The least k of each of those.
  private final int[] indices;
  // For the top bits of a value, how many distinct multiples have lesser top bits.
  private char[] buckets = {};
  private final long[] masks;
  private final int origin;
  private long size;
  private long stride;
  private int shift;
  private int words;
  // The indices of the least multiple but 0, and of the greatest.
  private int least;
  private int greatest;

  /**
   * Takes room for one row more than the longest block has points, from an index of the masks on.
   * Those start with a row of zeros.
   */
  WrapMasks(int longestBlock, long[] masks, int origin) {
    this.masks = masks;
    this.origin = origin;
    multiples = new long[longestBlock];
    sorted = new long[longestBlock + 1];
    indices = new int[longestBlock];
  }

  /** Starts on a block whose length is a power of two, and adds each multiple to its sum. */
  void fill(long generator, long size, int block, long[] sums) {
    this.size = size;
    words = block / Long.SIZE;
    shift = Math.max(0, Words.bits(size) - Words.bits(block - 1L) - BUCKET_BITS);
    buckets = new char[(int) (size >> shift) + 2];
    int distinct = (int) Math.min(block, size / Words.gcd(generator, size));
    list(generator, distinct, block, sums);
    sort(distinct);
    for (int word = 0; word < words; word++) {
      writeTails(word, distinct);
    }
    addUpBuckets();
  }

  private void list(long generator, int distinct, int block, long[] sums) {
    long multiple = 0;
    least = distinct > 1 ? 1 : 0;
    greatest = 0;
    for (int k = 0; k < block; k++) {
      multiples[k] = multiple;
      sums[k] += multiple;
      if (k > 1 && k < distinct && multiple < multiples[least]) {
        least = k;
      }
      if (multiple > multiples[greatest]) {
        greatest = k;
      }
      multiple += generator - size;
      multiple += size & (multiple >> (Long.SIZE - 1));
    }
    stride = multiple;
  }

  /**
   * With p and q the indices of the least and the greatest, k comes after k − p, k + q or k − p +
   * q.
   */
  private void sort(int distinct) {
    sorted[distinct] = size;
    for (int row = distinct - 1, k = greatest; row >= 0; row--) {
      sorted[row] = multiples[k];
      indices[row] = k;
      buckets[(int) (multiples[k] >> shift) + 1]++;
      k +=
          (greatest & ((k - least) >> (Integer.SIZE - 1)))
              - (least & ((distinct - 1 - greatest - k) >> (Integer.SIZE - 1)));
    }
  }

  /** Writes one word of each row. The multiples repeat with the period {@code distinct}. */
  private void writeTails(int word, int distinct) {
    long comb = 0;
    for (int k = 0; k < Long.SIZE; k += distinct) {
      comb |= 1L << k;
    }
    int skipped = word * Long.SIZE % distinct;
    long tail = 0;
    masks[origin + distinct * words + word] = 0;
    for (int row = distinct - 1; row >= 0; row--) {
      int first = indices[row] - skipped;
      first += distinct & (first >> (Integer.SIZE - 1));
      tail |= (comb << first) & ((first - Long.SIZE) >> (Integer.SIZE - 1));
      masks[origin + row * words + word] = tail;
    }
  }

  private void addUpBuckets() {
    int sum = 0;
    for (int bucket = 1; bucket < buckets.length; bucket++) {
      sum += buckets[bucket];
      buckets[bucket] = (char) sum;
    }
  }

  /**
   * Finds the rows for some blocks in a run, and tells whether the coordinate is 0 in any of their
   * points.
   *
   * @param gap what the first base lacks to D, in [0, D)
   * @param removed 1 if the coordinate runs through (0, D], so that D itself does not wrap, or else
   *     0
   * @param rows gets the index of each block's row in the masks, in its slots from the first on
   * @param gaps gets each block's gap added
   */
  boolean find(long gap, int removed, int blocks, int[] rows, int first, long[] gaps) {
    int zeros = 0;
    for (int i = 0; i < blocks; i++) {
      int row = buckets[(int) (gap >> shift)];
      row += (int) ((sorted[row] - gap) >>> (Long.SIZE - 1));
      while (sorted[row] < gap) {
        row++;
      }
      int zero = (int) ((sorted[row] - gap - 1) >>> (Long.SIZE - 1));
      zeros |= zero;
      rows[first + i * SlicedWalk.SLOTS] = origin + (row + (zero & removed)) * words;
      gaps[i] += gap;
      gap -= stride;
      gap += size & (gap >> (Long.SIZE - 1));
    }
    return zeros != 0;
  }
}
