package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/**
 * A question about c_k of the {@link Sums}, for k ≥ 0.
 *
 * @param <R> the answer
 */
public sealed interface CoefficientQuestion<R> extends Question<R>
    permits CoefficientValues, CoefficientFormula {
  @Override
  RationalPolytope set();

  Weight weight();

  int k();
}
