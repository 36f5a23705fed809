package dev.ehrhart.spi;

import dev.ehrhart.api.CancelledException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that one piece of work may use for steps that are too closely tied to be the units of
 * a job, such as the layers of a dynamic program. Unless it is told otherwise, work has only its
 * own.
 */
public final class Workers {
  private static final Workers ALONE = new Workers(1, null);
  private static final ThreadLocal<@Nullable Workers> CURRENT = new ThreadLocal<>();

  private final int threads;
  private final @Nullable Listener listener;

  /** Hears how far some work has come. */
  public interface Listener {
    void progress(String phase, long done, long total);
  }

  public Workers(int threads, @Nullable Listener listener) {
    this.threads = threads;
    this.listener = listener;
  }

  public static Workers current() {
    return Objects.requireNonNullElse(CURRENT.get(), ALONE);
  }

  /** Does work on this thread, which may use these workers. */
  public <T> T serve(Supplier<T> work) {
    Workers before = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(before);
    }
  }

  /** Returns how many threads there are. No result may depend on it. */
  public int threads() {
    return threads;
  }

  /**
   * Reports progress. Call it from the thread that is being served, a few times a second at most.
   */
  public void progress(String phase, long done, long total) {
    if (listener != null) {
      listener.progress(phase, done, total);
    }
  }

  /**
   * Runs the tasks 0, …, count − 1 on this thread and on new ones, and returns when all have ended.
   * They spend from this thread's budget. A failure or an interrupt ends the rest, and is thrown
   * here.
   */
  public void forEach(int count, IntConsumer task) {
    Team team = new Team(count, task, Budget.current());
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread helper = new Thread(team, "ehrhart-helper-" + i);
      helper.setDaemon(true);
      team.helpers.add(helper);
    }
    team.helpers.forEach(Thread::start);
    ALONE.serve(team::work);
    team.finish();
  }

  private static final class Team implements Runnable {
    final List<Thread> helpers = new ArrayList<>();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final int count;
    private final IntConsumer task;
    private final @Nullable Budget budget;

    Team(int count, IntConsumer task, @Nullable Budget budget) {
      this.count = count;
      this.task = task;
      this.budget = budget;
    }

    @Override
    public void run() {
      if (budget == null) {
        work();
      } else {
        budget.cover(this::work);
      }
    }

    Team work() {
      try {
        for (int i = next.getAndIncrement();
            i < count && failure.get() == null;
            i = next.getAndIncrement()) {
          task.accept(i);
        }
      } catch (RuntimeException | Error e) {
        fail(e);
      }
      return this;
    }

    void finish() {
      boolean interrupted = false;
      for (Thread helper : helpers) {
        while (helper.isAlive()) {
          try {
            helper.join();
          } catch (InterruptedException e) {
            interrupted = true;
            fail(new CancelledException());
          }
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw (RuntimeException) thrown;
      }
    }

    private void fail(Throwable cause) {
      if (failure.compareAndSet(null, cause)) {
        helpers.forEach(Thread::interrupt);
      }
    }
  }
}
