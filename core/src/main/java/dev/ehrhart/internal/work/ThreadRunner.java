package dev.ehrhart.internal.work;

import dev.ehrhart.ProgressListener;
import dev.ehrhart.algebra.jobs.TunedJob;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs units on worker threads. Unless there is just one unit, the calling thread only watches: it
 * reports progress, saves checkpoints, and answers an interrupt even if a unit does not.
 */
final class ThreadRunner implements Runner {
  private static final long TICK_MILLIS = 100;
  private static final long GRACE_MILLIS = 500;

  private final int threads;
  private final @Nullable ProgressListener listener;
  private final @Nullable Checkpoint checkpoint;
  private final String plan;

  /** Takes, with a checkpoint, the name under which the jobs are saved. */
  ThreadRunner(
      int threads,
      @Nullable ProgressListener listener,
      @Nullable Checkpoint checkpoint,
      String plan) {
    this.threads = threads;
    this.listener = listener;
    this.checkpoint = checkpoint;
    this.plan = plan;
  }

  @Override
  public <U extends Serializable> Tally run(Job<U> job) {
    CancelledException.throwIfInterrupted();
    if (checkpoint == null) {
      return run(job, new Ledger());
    }
    Assignment<U> resumed = checkpoint.open(plan, job);
    try {
      return run(resumed.job(), resumed.ledger());
    } finally {
      checkpoint.close(resumed.ledger());
    }
  }

  private <U extends Serializable> Tally run(Job<U> job, Ledger ledger) {
    long total = job.estimatedUnits();
    Crew<U> crew = new Crew<>(job, ledger, checkpoint != null);
    try {
      report(job, ledger.finished(), Math.max(total, ledger.finished() + 1));
      if (total <= 1) {
        // Starting a thread costs more than most jobs of one unit.
        crew.run();
      } else {
        crew.start((int) Math.min(threads, total));
      }
      while (!crew.finished.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        long done = ledger.finished();
        report(job, done, Math.max(total, done + 1));
        if (checkpoint != null) {
          checkpoint.saveIfDue();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      crew.stop();
    }
    crew.rethrow();
    report(job, ledger.finished(), ledger.finished());
    return (checkpoint == null ? ledger : ledger.snapshot().orElseThrow()).settled().sum;
  }

  private void report(Job<?> job, long done, long total) {
    if (listener != null) {
      listener.progress(job.phase(), done, total);
    }
  }

  /** The worker threads of one job. */
  private static final class Crew<U extends Serializable> implements Runnable {
    final CountDownLatch finished = new CountDownLatch(1);

    private final Job<U> job;
    private final Ledger ledger;
    private final boolean keepsBlocks;
    // The workers spend from the budget of the thread that made the crew.
    private final @Nullable Budget budget = Budget.current();
    private final Iterator<U> units;
    private final List<Thread> workers = new ArrayList<>();
    private final AtomicInteger running = new AtomicInteger(1);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private long taken;

    Crew(Job<U> job, Ledger ledger, boolean keepsBlocks) {
      this.keepsBlocks = keepsBlocks;
      this.job = job;
      this.ledger = ledger;
      units = job.units().iterator();
    }

    void start(int count) {
      running.set(count);
      for (int i = 0; i < count; i++) {
        Thread worker = new Thread(this, "ehrhart-worker-" + i);
        worker.setDaemon(true);
        workers.add(worker);
        worker.start();
      }
    }

    @Override
    public void run() {
      try {
        if (budget == null) {
          runAll();
        } else {
          budget.cover(this::runAll);
        }
        if (running.decrementAndGet() == 0) {
          finished.countDown();
        }
      } catch (Throwable e) {
        failure.compareAndSet(null, e);
        finished.countDown();
      }
    }

    private Ledger runAll() {
      while (runNext()) {
        CancelledException.throwIfInterrupted();
      }
      return ledger;
    }

    private boolean runNext() {
      U unit;
      long place;
      synchronized (this) {
        if (!units.hasNext()) {
          return false;
        }
        unit = units.next();
        place = taken++;
      }
      if (!ledger.isFinished(place)) {
        ledger.finish(
            place,
            keepsBlocks && job instanceof TunedJob<U> tuned ? tuned.share(unit) : null,
            job.run(unit));
      }
      return true;
    }

    /** Interrupts the workers that are still busy, and gives them a moment to end. */
    void stop() {
      if (running.get() == 0 || workers.isEmpty()) {
        return;
      }
      workers.forEach(Thread::interrupt);
      boolean interrupted = Thread.interrupted();
      try {
        for (Thread worker : workers) {
          worker.join(1 + GRACE_MILLIS / workers.size());
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    void rethrow() {
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw thrown instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(thrown);
      }
    }
  }
}
