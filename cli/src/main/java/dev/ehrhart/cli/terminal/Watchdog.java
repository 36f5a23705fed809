package dev.ehrhart.cli.terminal;

import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Interrupts the command at its timeout, and ends the process if even that goes unheard. */
public final class Watchdog implements AutoCloseable {
  // A stop is promised within a second, and the process needs the rest of it to exit.
  private static final long GRACE_MILLIS = 900;
  // A save on a slow disk is worth waiting for.
  private static final long SAVING_MILLIS = 30_000;

  private final Console console;
  private final Arguments arguments;
  private final Thread command = Thread.currentThread();
  private final @Nullable Thread timer;
  private volatile boolean expired;

  public Watchdog(Console console, Arguments arguments, Output output) {
    this.console = console;
    this.arguments = arguments;
    Duration timeout =
        arguments.has(Option.TIMEOUT) ? arguments.duration(Option.TIMEOUT).orElseThrow() : null;
    timer = timeout == null ? null : new Thread(() -> watch(timeout, output), "ehrhart-timeout");
    if (timer != null) {
      timer.setDaemon(true);
      timer.start();
    }
  }

  /** Returns how long interrupted work may take to end, before the process is ended for it. */
  public static long graceMillis(boolean hasCheckpoint) {
    return hasCheckpoint ? SAVING_MILLIS : GRACE_MILLIS;
  }

  /** Says why the work was stopped, and returns the exit code. */
  public int reportStop() {
    String reason =
        expired
            ? "the timeout of "
                + arguments.text(Option.TIMEOUT).orElseThrow().replaceFirst("[0-9]$", "$0s")
                + " was reached"
            : "interrupted";
    console.say(
        reason
            + (arguments.has(Option.CHECKPOINT)
                ? "; the same command resumes from the checkpoint"
                : ""));
    return expired ? ExitCode.LIMIT : ExitCode.INTERRUPTED;
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.interrupt();
    }
    if (expired) {
      Thread.interrupted();
    }
  }

  private void watch(Duration timeout, Output output) {
    try {
      Thread.sleep(timeout.toMillis());
      expire();
      Thread.sleep(graceMillis(arguments.has(Option.CHECKPOINT)));
    } catch (InterruptedException finished) {
      return;
    }
    output.discard();
    console.halt().accept(reportStop());
  }

  private synchronized void expire() {
    if (!Thread.currentThread().isInterrupted()) {
      expired = true;
      command.interrupt();
    }
  }
}
