package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search for some rays that proceeds in short pieces. It counts its steps with {@code Budget},
 * and may be unwound there and advanced again.
 */
interface RaySearch {
  /**
   * Does the next piece, and returns the rays if they are now known.
   *
   * @throws Rivals.Withdrawn if this way will not lead to them
   */
  @Nullable List<IntVector> advance();

  /** Returns how far the search has come, between 0 and 1. */
  double fraction();

  /** Returns its steps for each step of an ordinary rival, after such a rival has had so many. */
  default double share(double elapsed) {
    return 1;
  }
}
