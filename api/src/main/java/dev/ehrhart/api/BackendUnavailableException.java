package dev.ehrhart.api;

/** The provider that was asked for is missing, ambiguous, or cannot do this job here. */
public final class BackendUnavailableException extends EhrhartException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that says why, and what is available instead. */
  public BackendUnavailableException(String message) {
    super(message, null);
  }
}
