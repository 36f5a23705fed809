package dev.ehrhart.internal.planner;

/** A way to answer some kinds of question: by asking others, or by a backend. */
public interface Reduction {
  /**
   * Offers routes to the answer, or none if it does not apply. This may take long, as when it needs
   * a convex hull: it is unwound when its budget of steps runs out, and called again with more.
   */
  void offer(Question<?> question, Offers offers);
}
