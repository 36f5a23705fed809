package dev.ehrhart.internal.planner;

import java.util.List;
import java.util.function.Consumer;

/** The table from each kind of question to its reductions. */
public interface Catalogue {
  /** Returns the reductions for a question, in any order. */
  List<Candidate<?>> of(Question<?> question);

  /**
   * A reduction for one question.
   *
   * @param worthAbove it is looked at only while no other route is estimated below so many seconds,
   *     and those with the least figure are looked at first
   */
  record Candidate<Q extends Question<?>>(
      Q question, double worthAbove, Reduction<? super Q> reduction) implements Consumer<Offers> {
    @Override
    public void accept(Offers offers) {
      reduction.offer(question, offers);
    }
  }
}
