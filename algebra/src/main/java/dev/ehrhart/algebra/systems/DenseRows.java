package dev.ehrhart.algebra.systems;

import dev.ehrhart.api.LimitExceededException;

/** The limit on a method that writes out every entry of a system. */
public final class DenseRows {
  // At 8 bytes each, and more in a tableau, these fill any usual heap.
  private static final long MAX_ENTRIES = 200_000_000;

  private DenseRows() {}

  /** Refuses a matrix that is too large. */
  public static void require(long rows, int variables) {
    long entries = Math.max(rows, variables) * variables;
    if (entries > MAX_ENTRIES) {
      throw new LimitExceededException(
          "written out, "
              + rows
              + " constraints on "
              + variables
              + " variables exceed the limit of "
              + MAX_ENTRIES
              + " entries");
    }
  }
}
