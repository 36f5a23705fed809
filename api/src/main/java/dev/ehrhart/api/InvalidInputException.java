package dev.ehrhart.api;

/** The input is malformed, or does not describe a rational polytope. */
public final class InvalidInputException extends EhrhartException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the place and the cause. */
  public InvalidInputException(String message) {
    super(message, null);
  }

  /** Takes a message that names the place and the cause, and the underlying failure. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
