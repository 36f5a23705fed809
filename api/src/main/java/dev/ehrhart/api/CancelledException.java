package dev.ehrhart.api;

import dev.ehrhart.spi.Budget;

/** The computing thread was interrupted. Its interrupt flag stays set. */
public final class CancelledException extends EhrhartException {
  private static final long serialVersionUID = 1L;

  /** Reports an interrupt. */
  public CancelledException() {
    super("cancelled", null);
  }

  /**
   * Throws if this thread has been interrupted. It is cheap enough to call once a microsecond. The
   * library also counts these calls, and may throw another unchecked exception from here to end a
   * plan that has had its turn, so let that pass as you would a cancellation.
   */
  public static void throwIfInterrupted() {
    Budget.spend(Budget.STEPS_PER_POLL);
  }
}
