package dev.ehrhart.spi;

/**
 * One way to answer one question. A plan is used by one thread.
 *
 * @param <R> the answer
 */
public interface Plan<R> {
  /** Returns the name by which a user can force this method. */
  String method();

  /**
   * Estimates the seconds that {@link #run} takes on one core, or infinity if it cannot finish. No
   * clock may enter the estimate, so that a resumed job chooses the same plan.
   *
   * @param enough the estimate of a rival: sampling may stop at any figure above it
   * @throws dev.ehrhart.api.BackendUnavailableException if it turns out that the method does not
   *     apply
   */
  double estimateSeconds(double enough);

  /**
   * Estimates the bytes of heap that {@link #run} needs, or gives 0 for a small or unknown amount.
   * It is asked only after {@link #estimateSeconds}, and may rest on the same sample.
   */
  default double estimateBytes() {
    return 0;
  }

  /**
   * Computes the answer, and gives all long work to the runner. A plan whose work is all in a
   * checkpoint is run without an estimate.
   */
  R run(Runner runner);
}
