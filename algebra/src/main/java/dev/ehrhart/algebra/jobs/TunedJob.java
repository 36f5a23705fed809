package dev.ehrhart.algebra.jobs;

import dev.ehrhart.spi.Job;
import java.io.Serializable;
import java.util.List;

/**
 * A job whose units depend on tuning, but come in blocks whose sums do not.
 *
 * <p>For example, a heuristic deals the cones of a vertex out to several units, but all of them
 * together give the vertex's generating function. So a checkpoint keeps whole blocks across
 * releases, and parts of a block only for the very code that computed them.
 *
 * @param <U> a small description of one unit
 */
public interface TunedJob<U extends Serializable> extends Job<U> {
  /**
   * The place of a unit in its block, whose units follow one another in the stream.
   *
   * @param block a name that, with the job's subject, determines what the block's sum means
   */
  record Share(String block, int part, int parts) {}

  /**
   * Returns a text that determines the question and the meaning of the tally, but not the split.
   */
  String subject();

  /** Returns the numbers by which the work was split. */
  String split();

  /** Returns the same work, split as {@link #split} once said. */
  TunedJob<U> withSplit(String split);

  Share share(U unit);

  /**
   * Returns the splits that a checkpoint of version 1 may have had, the likeliest first. Such a
   * file holds only a digest of the {@link #fingerprint}.
   */
  default List<String> splitsOfVersionOne() {
    return List.of();
  }

  /**
   * Tells whether the units still mean what they meant when version 1 was written.
   *
   * @param withinBlocks whether the parts of a block matter too, or only whole blocks
   */
  default boolean agreesWithVersionOne(boolean withinBlocks) {
    return false;
  }
}
