package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PackedWalk;
import java.util.Arrays;

/**
 * A point of a small group, as the step from one point to another: its coordinates modulo D in the
 * lanes of three words, and its height if all rays have height 1.
 *
 * <p>A point that takes steps has {@link #bias} added, so that a lane's top bit shows when it
 * wraps.
 */
final class PackedStep {
  static final int WORDS = 3;
  // Larger groups are not listed.
  private static final int MAX_WIDTH = 14;
  // With more lanes, one could not hold the number of coordinates that wrap.
  private static final int MAX_LANES = 10;

  /** The place of the top bit in a lane. */
  final int top;

  /** The lowest bit of each lane. */
  final long ones;

  final long[] words = new long[WORDS];
  int height;

  private final int lanes;
  private final long[] coordinates;
  // For each set of lanes, their lowest bits.
  private final long[] spreads;

  PackedStep(int rank) {
    lanes = lanes(rank);
    top = width(lanes) - 1;
    coordinates = new long[WORDS * lanes];
    spreads = new long[1 << lanes];
    for (int set = 1; set < spreads.length; set++) {
      spreads[set] = (spreads[set >> 1] << (top + 1)) | (set & 1);
    }
    ones = spreads[spreads.length - 1];
  }

  /**
   * Returns the most points that a group may have. If the lanes are too few, that is just the
   * origin.
   */
  static int maxSize(int rank) {
    return rank <= WORDS * MAX_LANES ? 1 << (width(lanes(rank)) - 1) : 1;
  }

  private static int lanes(int rank) {
    return Math.min(MAX_LANES, (rank + WORDS - 1) / WORDS);
  }

  private static int width(int lanes) {
    return Math.min(MAX_WIDTH, Long.SIZE / lanes);
  }

  long bias(int size) {
    return ones * ((1L << top) - size);
  }

  /** Moves the bit of each row in a word to the lowest bit of its lane. */
  long spread(long rows, int word) {
    return spreads[(int) (rows >>> (word * lanes)) & (spreads.length - 1)];
  }

  /** Adds up the lanes of a word. The product has their sum in the last one. */
  int sum(long word) {
    return (int) ((word * ones) << -(lanes * (top + 1)) >>> ~top);
  }

  /** Becomes a column of the present simplex, and tells whether that is not the origin. */
  boolean read(PackedWalk simplex, int column) {
    simplex.column(column, coordinates);
    int size = simplex.determinant();
    long reciprocal = 2 * (Long.MAX_VALUE / size);
    long first = 0;
    long second = 0;
    long third = 0;
    long sum = 0;
    for (int lane = lanes - 1; lane >= 0; lane--) {
      long a = residue(coordinates[lane], reciprocal, size);
      long b = residue(coordinates[lanes + lane], reciprocal, size);
      long c = residue(coordinates[2 * lanes + lane], reciprocal, size);
      first = (first << (top + 1)) | a;
      second = (second << (top + 1)) | b;
      third = (third << (top + 1)) | c;
      sum += a + b + c;
    }
    words[0] = first;
    words[1] = second;
    words[2] = third;
    height = (int) sum / size;
    return sum != 0;
  }

  /** Becomes the first point of a cone whose apex has moved. */
  void read(Offset offset, int size) {
    Arrays.fill(words, 0);
    long sum = offset.rest();
    for (int row = 0; size > 1 && row < offset.steps().length; row++) {
      long coordinate = Math.floorMod(offset.steps()[row], size);
      words[row / lanes] |= coordinate << (row % lanes * (top + 1));
      sum += coordinate;
    }
    height = (int) (sum / size);
  }

  /**
   * With a value below 2^30 and a reciprocal within 4 of 2^64/D, the top half of their product is
   * the fractional part of value/D in units of 2^−32, to within 1.
   */
  private static long residue(long value, long reciprocal, int size) {
    return (((value * reciprocal + (2L << Integer.SIZE)) >>> Integer.SIZE) * size) >>> Integer.SIZE;
  }
}
