package dev.ehrhart.tck;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.LimitExceededException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The rules on threads and on cancellation. */
final class Threads {
  // Two pairs: see requireSameAsAlone.
  private static final int THREADS = 4;
  // How often to look whether the work is under way.
  private static final int POLL_MILLIS = 10;
  // Enough processor time for the work to get past any test of the flag on entry.
  private static final long HEAD_START_NANOS = 150_000_000;
  private static final String ADVICE =
      "\nCall CancelledException.throwIfInterrupted() in every long loop.";

  private Threads() {}

  /** Fails unless each task gives, among others, what it gives alone. */
  static void requireSameAsAlone(List<? extends Supplier<?>> tasks) {
    List<Object> alone = tasks.stream().<Object>map(Supplier::get).toList();
    List<Callable<Boolean>> workers = new ArrayList<>();
    for (int worker = 0; worker < THREADS; worker++) {
      // Two workers run each task at about the same time, and two run others.
      int offset = worker / 2 * (tasks.size() / 2);
      workers.add(
          () -> {
            for (int i = 0; i < tasks.size(); i++) {
              int task = (i + offset) % tasks.size();
              Property.requireEqual(
                  () -> "the result among other threads", tasks.get(task).get(), alone.get(task));
            }
            return true;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Boolean> worker : pool.invokeAll(workers)) {
        worker.get();
      }
    } catch (ExecutionException e) {
      throw new AssertionError(
          "It is not thread-safe. One instance serves many threads, so keep no state in it.\n"
              + Property.describe(Objects.requireNonNullElse(e.getCause(), e)),
          e.getCause());
    } catch (InterruptedException e) {
      throw cancelled();
    } finally {
      pool.shutdownNow();
    }
  }

  /** Interrupts long work. It may finish or refuse first; otherwise it must stop by the rule. */
  static void requireCancellable(String call, Runnable work, Duration patience) {
    CountDownLatch started = new CountDownLatch(1);
    FutureTask<Boolean> flagKept =
        new FutureTask<>(
            () -> {
              started.countDown();
              try {
                work.run();
                return true;
              } catch (LimitExceededException e) {
                return true;
              } catch (CancelledException e) {
                return Thread.currentThread().isInterrupted();
              }
            });
    Thread thread = new Thread(flagKept, "ehrhart-tck-cancellation");
    thread.setDaemon(true);
    thread.start();
    try {
      started.await();
      // Work that waits for another process looks busy but takes no time, hence the patience.
      for (long waited = 0;
          waited < patience.toMillis() && !isUnderWay(thread);
          waited += POLL_MILLIS) {
        thread.join(POLL_MILLIS);
      }
      thread.interrupt();
      Property.require(
          flagKept.get(patience.toMillis(), TimeUnit.MILLISECONDS),
          () -> call + " cleared the interrupt flag." + ADVICE);
    } catch (TimeoutException e) {
      throw new AssertionError(call + " was still running long after an interrupt." + ADVICE);
    } catch (ExecutionException e) {
      throw new AssertionError(
          call + " threw " + e.getCause() + " instead of CancelledException." + ADVICE,
          e.getCause());
    } catch (InterruptedException e) {
      thread.interrupt();
      throw cancelled();
    }
  }

  /** Tells whether a thread has had its head start, waits for something, or has ended. */
  private static boolean isUnderWay(Thread thread) {
    return switch (thread.getState()) {
      case WAITING, TIMED_WAITING, TERMINATED -> true;
      default ->
          ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) >= HEAD_START_NANOS;
    };
  }

  private static CancelledException cancelled() {
    Thread.currentThread().interrupt();
    return new CancelledException();
  }
}
