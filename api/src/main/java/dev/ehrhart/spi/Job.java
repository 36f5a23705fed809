package dev.ehrhart.spi;

import java.io.Serializable;
import java.util.stream.Stream;

/**
 * Long work, split into independent units whose tallies add up in any order. Threads, progress,
 * checkpoints and clusters all work on this.
 *
 * <p>The split does not depend on the number of threads or on the machine. A deserialised job must
 * be able to {@link #run} units; its other methods are called only where it was made.
 *
 * @param <U> a small description of one unit
 */
public interface Job<U extends Serializable> extends Serializable {
  /** Names the work for a progress bar, such as {@code vertex cones}. */
  String phase();

  /**
   * Returns a text that determines the polytope, the question, the units and the meaning of the
   * tally. Saved partial sums are reused only for an equal text, so it must change when those do.
   */
  String fingerprint();

  /** Streams the units, in the same order every time. */
  Stream<U> units();

  /** Returns the number of units, or an estimate of it. */
  long estimatedUnits();

  /** Computes one unit. It is called from many threads, and may be called twice for one unit. */
  Tally run(U unit);
}
