package dev.ehrhart.algebra.systems;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.LimitExceededException;

/** Systems with most of their entries, and the limit on a method that writes them all out. */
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

  /** Tells whether most entries are there and no inequality bounds one variable alone. */
  public static boolean areSkew(Constraints system) {
    long entries = 0;
    for (Constraint row : system.constraints()) {
      int variables = row.normal().support().length;
      if (variables == 1 && !row.isEquation()) {
        return false;
      }
      entries += variables;
    }
    return 2 * entries > (long) system.constraints().size() * system.ambientDimension();
  }
}
