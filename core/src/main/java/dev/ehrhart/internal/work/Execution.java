package dev.ehrhart.internal.work;

import dev.ehrhart.ProgressListener;
import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import dev.ehrhart.spi.Workers;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where plans are run, and what a checkpoint knows of them. Questions and plans are named by texts,
 * which are made only if there is a checkpoint.
 */
public final class Execution {
  private final Runner plain;
  private final int threads;
  private final @Nullable ProgressListener listener;
  private final @Nullable Checkpoint checkpoint;

  private Execution(
      Runner plain,
      int threads,
      @Nullable ProgressListener listener,
      @Nullable Checkpoint checkpoint) {
    this.plain = plain;
    this.threads = threads;
    this.listener = listener;
    this.checkpoint = checkpoint;
  }

  public static Execution onThreads(
      int threads, @Nullable ProgressListener listener, @Nullable Checkpoint checkpoint) {
    return new Execution(
        new ThreadRunner(threads, listener, null, ""), threads, listener, checkpoint);
  }

  public static Execution on(Runner runner) {
    return new Execution(runner, 1, null, null);
  }

  /**
   * Does all the work on one question, with the checkpoint locked.
   *
   * @param byParts whether the file may name only questions that turn up while this one is planned
   */
  public <T> T answer(Supplier<String> question, boolean byParts, Supplier<T> work) {
    if (checkpoint == null) {
      return work.get();
    }
    checkpoint.enter(Digest.of(question.get()), byParts);
    try {
      return work.get();
    } finally {
      checkpoint.leave();
    }
  }

  /** Tells whether there is a checkpoint that may belong to another run. */
  public boolean awaitsRecognition() {
    return checkpoint != null && checkpoint.awaitsRecognition();
  }

  /** Accepts the checkpoint if it names a question. */
  public void recognise(String question) {
    Objects.requireNonNull(checkpoint).recognise(Digest.of(question));
  }

  /** Returns the threads for work that is no job, such as a hull. */
  public Workers workers() {
    return new Workers(threads, listener == null ? null : listener::progress);
  }

  /** Returns the runner for one plan. */
  public Runner runner(Supplier<String> plan) {
    return checkpoint == null
        ? plain
        : new ThreadRunner(threads, listener, checkpoint, Digest.of(plan.get()));
  }

  /** Returns about which share of a plan's work is saved. */
  public double finishedShare(Supplier<String> plan) {
    return checkpoint == null ? 0 : checkpoint.finishedShare(Digest.of(plan.get()));
  }

  /** Tells whether work is saved for a plan that has been neither priced nor run. */
  public boolean holdsUnmetWork() {
    return checkpoint != null && checkpoint.holdsUnmetWork();
  }

  /** Tells whether there are jobs from version 1, which does not say whose they are. */
  public boolean holdsUnclaimedJobs() {
    return checkpoint != null && !checkpoint.unclaimed().isEmpty();
  }

  /**
   * Runs a plan up to its first job, and gives it that job's work from version 1.
   *
   * @return whether there was such work, or nothing if the plan has no job
   */
  public Optional<Boolean> claim(Supplier<String> name, Plan<?> plan) {
    try {
      plan.run(
          new Runner() {
            @Override
            public <U extends Serializable> Tally run(Job<U> job) {
              throw new Reached(checkpoint != null && checkpoint.claim(Digest.of(name.get()), job));
            }
          });
      return Optional.empty();
    } catch (Reached reached) {
      return Optional.of(reached.claimed);
    }
  }

  /** Ends a plan at its first job. */
  private static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final boolean claimed;

    Reached(boolean claimed) {
      super(null, null, false, false);
      this.claimed = claimed;
    }
  }
}
