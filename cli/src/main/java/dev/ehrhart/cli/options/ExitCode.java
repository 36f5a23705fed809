package dev.ehrhart.cli.options;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;

/** The exit codes, which scripts rely on. Of several, the highest is reported. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int DISAGREEMENT = 1;
  public static final int BAD_INPUT = 2;
  public static final int LIMIT = 3;
  public static final int DEFECT = 70;
  public static final int INTERRUPTED = 130;

  public static final String SUMMARY =
      "0 done, 1 disagreement, 2 bad usage or input, 3 limit or timeout, 70 defect.";

  private ExitCode() {}

  /** Returns the code for a failure other than an interrupt. */
  public static int of(Throwable failure) {
    if (failure instanceof InvalidInputException
        || failure instanceof BackendUnavailableException) {
      return BAD_INPUT;
    }
    return failure instanceof LimitExceededException || failure instanceof OutOfMemoryError
        ? LIMIT
        : DEFECT;
  }
}
