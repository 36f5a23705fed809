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
}
