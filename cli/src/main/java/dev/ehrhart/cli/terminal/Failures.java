package dev.ehrhart.cli.terminal;

import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.cli.options.ExitCode;
import java.util.List;

/** Words a failure for users, with advice and without a stack trace. */
public final class Failures {
  private Failures() {}

  /** Reports a failure between the name of its input, if any, and advice. Returns its exit code. */
  public static int report(Console console, String source, Throwable failure, List<String> advice) {
    int code = ExitCode.of(failure);
    String message = message(code, failure);
    if (!advice.isEmpty()) {
      message = message.replaceFirst("\\.$", "") + ". " + String.join(". ", advice) + ".";
    }
    console.say((source.isEmpty() ? "" : source + ": ") + message);
    if (code == ExitCode.DEFECT && Boolean.getBoolean("ehrhart.trace")) {
      failure.printStackTrace(console.err());
    }
    return code;
  }

  private static String message(int code, Throwable failure) {
    if (code == ExitCode.BAD_INPUT || failure instanceof LimitExceededException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      long limit = Runtime.getRuntime().maxMemory();
      long largerGigabytes = ((2 * limit) >> 30) + 1;
      return "out of memory at the limit of "
          + (limit >> 20)
          + " MB. If the machine has more, raise it, as with EHRHART_JAVA_OPTS=-Xmx"
          + largerGigabytes
          + "g.";
    }
    return "a defect in Ehrhart or a plugin: "
        + (failure instanceof ProviderFailedException ? failure.getMessage() : failure.toString())
        + ". For the details, set EHRHART_JAVA_OPTS=-Dehrhart.trace=true.";
  }
}
