package dev.ehrhart.internal.work;

import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.algebra.jobs.TunedJob;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Job;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One job in a checkpoint. Its ledger is never changed.
 *
 * @param subject the digest of what the job computes
 * @param origin how it came about, which a job of version 1 does not say
 */
record SavedJob(String subject, @Nullable Origin origin, Ledger ledger) {
  /**
   * What made a job.
   *
   * @param plan the digest of the method and of the question that it was asked
   * @param units an estimate of all units
   * @param build the digest of the code
   * @param split the numbers by which a {@link TunedJob} was split
   */
  record Origin(String plan, long units, String build, String split) {
    static Origin of(String plan, Job<?> job) {
      return job instanceof TunedJob<?> tuned
          ? new Origin(plan, job.estimatedUnits(), Build.of(job.getClass()), tuned.split())
          : new Origin(plan, job.estimatedUnits(), "", "");
    }
  }

  static String subjectOf(Job<?> job) {
    return Digest.of(job instanceof TunedJob<?> tuned ? tuned.subject() : job.fingerprint());
  }

  SavedJob with(Ledger later) {
    return new SavedJob(subject, origin, later);
  }

  /** Returns the job with its saved split and whatever finished work is certain to fit it. */
  <U extends Serializable> Optional<Assignment<U>> resume(Job<U> job) {
    Ledger copy = ledger.snapshot().orElseThrow();
    if (origin == null || !(job instanceof TunedJob<U> tuned)) {
      return Optional.of(new Assignment<>(job, copy));
    }
    TunedJob<U> same = tuned.withSplit(origin.split);
    if (origin.build.equals(Build.of(job.getClass()))) {
      return Optional.of(new Assignment<>(same, copy));
    }
    return hasSameBlocks(same, copy.settled())
        ? Optional.of(new Assignment<>(same, new Ledger(copy.settled(), List.of())))
        : Optional.empty();
  }

  /** Tells whether the finished places still hold the blocks that they held. */
  private static <U extends Serializable> boolean hasSameBlocks(TunedJob<U> job, Block settled) {
    long names = 0;
    Iterator<U> units = job.units().iterator();
    for (long place = 0; place < settled.reach() && units.hasNext(); place++) {
      CancelledException.throwIfInterrupted();
      TunedJob.Share share = job.share(units.next());
      if (share.part() == 0 && settled.isFinished(place)) {
        names += Ledger.name(place, share);
      }
    }
    return names == settled.names;
  }
}
