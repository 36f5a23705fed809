package dev.ehrhart.api;

/** The input or the job is larger than a stated limit. */
public final class LimitExceededException extends EhrhartException {
  private static final long serialVersionUID = 1L;

  /** Which limit was reached. More may be added. */
  public enum Limit {
    /** A limit that no setting lifts. */
    FIXED,
    /** The number of pieces, or of terms, in a result. */
    PIECES,
    /** The estimated running time. */
    WORK
  }

  private final Limit limit;

  /** Reports a limit that no setting lifts. */
  public LimitExceededException(String message) {
    this(Limit.FIXED, message);
  }

  /** Takes a message that gives the limit and the estimate that exceeds it. */
  public LimitExceededException(Limit limit, String message) {
    super(message, null);
    this.limit = limit;
  }

  /** Returns which limit was reached. */
  public Limit limit() {
    return limit;
  }
}
