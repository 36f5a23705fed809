package dev.ehrhart.internal.planner;

import java.util.List;

/**
 * Something that the planner can be asked.
 *
 * @param <R> the answer
 */
public interface Question<R> {
  Subject set();

  /** Names what is asked, such as "the volume". Checkpoints rely on it, so it must not change. */
  String noun();

  /** Returns whatever else determines the answer. */
  default List<?> details() {
    return List.of();
  }

  /** Tells whether the answer is kept for later questions. */
  default boolean isKept() {
    return true;
  }

  /** Tells whether its plans may have jobs, which a checkpoint saves. */
  default boolean isSaved() {
    return true;
  }

  /** Tells whether the answer can be read only once, as a stream can. */
  default boolean isUsedUp() {
    return false;
  }

  /**
   * Tells whether a checkpoint may name one of the questions that this one leads to in its place.
   */
  default boolean isKnownByItsParts() {
    return false;
  }
}
