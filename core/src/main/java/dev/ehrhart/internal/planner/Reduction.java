package dev.ehrhart.internal.planner;

/**
 * A way to answer one kind of question: by asking others, or by a provider.
 *
 * @param <Q> the kind of question
 */
public interface Reduction<Q extends Question<?>> {
  /**
   * Offers routes to the answer, or none if it does not apply. This may take long, as when it needs
   * a convex hull: it is unwound when its budget of steps runs out, and called again with more.
   */
  void offer(Q asked, Offers offers);
}
