package dev.ehrhart.cli.terminal;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.cli.options.ExitCode;

/** Words a failure for users, with advice and without a stack trace. */
public final class Failures {
  private Failures() {}

  /** Reports a failure, after the name of its input if there is one, and returns its exit code. */
  public static int report(Console console, String source, Throwable failure) {
    String place = source.isEmpty() ? "" : source + ": ";
    if (failure instanceof InvalidInputException
        || failure instanceof BackendUnavailableException) {
      console.say(place + failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof LimitExceededException limit) {
      console.say(place + limit.getMessage() + advice(limit));
      return ExitCode.LIMIT;
    }
    if (failure instanceof OutOfMemoryError) {
      console.say(
          place
              + "out of memory at the limit of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Raise it with EHRHART_JAVA_OPTS=-Xmx16g. Counts need far less than a table.");
      return ExitCode.LIMIT;
    }
    String cause =
        failure instanceof ProviderFailedException ? failure.getMessage() : failure.toString();
    console.say(
        place
            + "a defect in Ehrhart or a plugin: "
            + cause
            + ". For the details, set EHRHART_JAVA_OPTS=-Dehrhart.trace=true.");
    if (Boolean.getBoolean("ehrhart.trace")) {
      failure.printStackTrace(console.err());
    }
    return ExitCode.DEFECT;
  }

  private static String advice(LimitExceededException failure) {
    return switch (failure.limit()) {
      case PIECES ->
          ". --max-pieces lifts the limit. count, formula and --range A..B need no table, and --integer only a small one if the denominators are small.";
      case WORK ->
          ". --max-work lifts the limit. Another --backend may be quicker (unimodular is the fastest), and count is quicker than a table.";
      case FIXED -> "";
    };
  }
}
