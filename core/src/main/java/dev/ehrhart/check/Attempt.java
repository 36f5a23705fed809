package dev.ehrhart.check;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.internal.check.Finding;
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
  // Estimates are rough, so a computation that was admitted gets this multiple of the limit.
  private static final double GRACE = 3;

  /** Returns how long a computation may run, if those estimated above some seconds are skipped. */
  static Duration limit(double maxSeconds) {
    return Duration.ofMillis((long) Math.ceil(1000 * GRACE * maxSeconds));
  }

  /** Tests a law, which has no row if it says nothing about the input. */
  static Optional<CheckRow> law(String title, Duration limit, Callable<Finding> test) {
    Attempt<Finding> attempt = of(title, limit, test);
    if (attempt.result().isEmpty()) {
      return Optional.of(attempt.row());
    }
    Finding finding = attempt.result().get();
    return switch (finding.kind()) {
      case HOLDS -> Optional.of(attempt.row(Verdict.HOLDS, finding.detail()));
      case BROKEN -> Optional.of(attempt.row(Verdict.BROKEN, finding.detail()));
      case SKIPPED -> Optional.of(attempt.row(Verdict.SKIPPED, finding.detail()));
      case SILENT -> Optional.empty();
    };
  }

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
