package dev.ehrhart.check;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.internal.check.TimeLimit;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/**
 * One computation under a time limit.
 *
 * @param verdict uncompared if there is a result, and otherwise skipped or failed
 */
record Attempt<T>(String name, Optional<T> result, Verdict verdict, String reason, Duration time) {
  static <T> Attempt<T> of(String name, Duration limit, Callable<T> work) {
    long start = System.nanoTime();
    Optional<T> result = Optional.empty();
    Verdict verdict = Verdict.SKIPPED;
    String reason = "";
    try {
      result = Optional.of(TimeLimit.within(limit, work));
      verdict = Verdict.UNCOMPARED;
    } catch (TimeoutException e) {
      reason = "stopped after " + limit.toMillis() / 1000.0 + " s";
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      reason = cause instanceof EhrhartException ? "" + cause.getMessage() : cause.toString();
      if (!(cause instanceof LimitExceededException
          || cause instanceof BackendUnavailableException
          || cause instanceof OutOfMemoryError)) {
        verdict = Verdict.FAILED;
      }
    }
    return new Attempt<>(
        name, result, verdict, reason, Duration.ofNanos(System.nanoTime() - start));
  }

  CheckRow row() {
    return row(verdict, reason);
  }

  CheckRow row(Verdict outcome, String why) {
    return new CheckRow(name, outcome, time, why);
  }
}
