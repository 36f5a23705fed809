package dev.ehrhart.check;

import java.time.Duration;

/** One computation, or one law, in a {@link CheckReport}. */
public final class CheckRow {
  private final String name;
  private final Verdict verdict;
  private final Duration time;
  private final String reason;

  CheckRow(String name, Verdict verdict, Duration time, String reason) {
    this.name = name;
    this.verdict = verdict;
    this.time = time;
    this.reason = reason;
  }

  /** Names, for people, the backend and what it computed, or the law. */
  public String name() {
    return name;
  }

  /** Returns how it ended. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns how long it took. */
  public Duration time() {
    return time;
  }

  /** Returns why it has its verdict, or the empty text if there is nothing to add. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return name + ": " + verdict + (reason.isEmpty() ? "" : " (" + reason + ")");
  }
}
