package dev.ehrhart.cli.terminal;

import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.cli.options.ExitCode;

/** Words a failure for users, with advice and without a stack trace. */
public final class Failures {
  private Failures() {}

  /** Reports a failure, after the name of its input if there is one, and returns its exit code. */
  public static int report(Console console, String source, Throwable failure) {
    int code = ExitCode.of(failure);
    console.say((source.isEmpty() ? "" : source + ": ") + message(code, failure));
    if (code == ExitCode.DEFECT && Boolean.getBoolean("ehrhart.trace")) {
      failure.printStackTrace(console.err());
    }
    return code;
  }

  private static String message(int code, Throwable failure) {
    if (code == ExitCode.BAD_INPUT) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof LimitExceededException limit) {
      return limit.getMessage() + advice(limit);
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory at the limit of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB. Raise it with EHRHART_JAVA_OPTS=-Xmx16g. Counts need far less than a table.";
    }
    return "a defect in Ehrhart or a plugin: "
        + (failure instanceof ProviderFailedException ? failure.getMessage() : failure.toString())
        + ". For the details, set EHRHART_JAVA_OPTS=-Dehrhart.trace=true.";
  }

  private static String advice(LimitExceededException failure) {
    return switch (failure.limit()) {
      case PIECES ->
          ". --max-pieces lifts the limit. count, formula and --range A..B need no table, and --integer only a small one if the denominators are small.";
      case WORK ->
          ". --max-work lifts the limit. Without --backend and --method the quickest way is chosen. count at one small t may be in reach when a large t, a series or a table is not.";
      case FIXED -> "";
    };
  }
}
