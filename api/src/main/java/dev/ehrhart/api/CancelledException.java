package dev.ehrhart.api;

/** The computing thread was interrupted. Its interrupt flag stays set. */
public final class CancelledException extends EhrhartException {
  private static final long serialVersionUID = 1L;

  /** Reports an interrupt. */
  public CancelledException() {
    super("cancelled", null);
  }

  /** Throws if this thread has been interrupted. It is cheap enough to call once a microsecond. */
  public static void throwIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancelledException();
    }
  }
}
