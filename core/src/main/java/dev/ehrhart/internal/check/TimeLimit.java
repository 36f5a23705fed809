package dev.ehrhart.internal.check;

import dev.ehrhart.api.CancelledException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits a limited time for a provider, which may give no estimate and may ignore interrupts. */
public final class TimeLimit {
  private TimeLimit() {}

  /** Runs work on a thread of its own, which is interrupted once nobody waits for it. */
  public static <T> T within(Duration limit, Callable<T> work)
      throws ExecutionException, TimeoutException {
    CancelledException.throwIfInterrupted();
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "ehrhart-check");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      task.cancel(true);
    }
  }
}
