package dev.ehrhart.internal.questions;

import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/**
 * A question about the shape of a polytope, which counts nothing.
 *
 * @param <R> the answer
 */
public interface Fact<R> extends Question<R> {
  @Override
  RationalPolytope set();

  @Override
  default boolean isSaved() {
    return false;
  }
}
