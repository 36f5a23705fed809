package dev.ehrhart.internal.work;

import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.algebra.jobs.TunedJob;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Job;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a job of a version 1 checkpoint into one of today. That version has a digest of the job's
 * fingerprint and one sum, in which whole blocks and parts of blocks are mixed.
 */
final class VersionOne {
  private VersionOne() {}

  /** Returns the job split so that its fingerprint has one of some digests, if it can be. */
  static <U extends Serializable> Optional<Job<U>> match(Job<U> job, Set<String> digests) {
    if (!(job instanceof TunedJob<U> tuned)) {
      return digests.contains(digest(job)) ? Optional.of(job) : Optional.empty();
    }
    for (String split : tuned.splitsOfVersionOne()) {
      CancelledException.throwIfInterrupted();
      Job<U> candidate = tuned.withSplit(split);
      if (digests.contains(digest(candidate))) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  static String digest(Job<?> job) {
    return Digest.of(job.fingerprint());
  }

  /** Returns the saved work of a matched job, unless its units have changed their meaning. */
  static <U extends Serializable> Optional<Ledger> migrate(Job<U> job, Block saved) {
    if (!(job instanceof TunedJob<U> tuned)) {
      return Optional.of(new Ledger(saved, List.of()));
    }
    long allNames = 0;
    long finishedNames = 0;
    boolean mixed = false;
    long place = 0;
    Iterator<U> units = job.units().iterator();
    for (long end = saved.reach(); place < end && units.hasNext(); place++) {
      CancelledException.throwIfInterrupted();
      TunedJob.Share share = tuned.share(units.next());
      if (share.part() == 0) {
        long name = Ledger.name(place, share);
        allNames += name;
        finishedNames += saved.isFinished(place) ? name : 0;
        end = Math.max(end, place + share.parts());
      }
      mixed |= saved.isFinished(place) != saved.isFinished(place - share.part());
    }
    if (place < saved.reach() || !tuned.agreesWithVersionOne(mixed)) {
      return Optional.empty();
    }
    // A mixed sum cannot be taken apart, so all of it is one block until its gaps are filled.
    return Optional.of(
        mixed
            ? new Ledger(Block.endless(), List.of(relabel(saved, place, allNames)))
            : new Ledger(relabel(saved, saved.end, finishedNames), List.of()));
  }

  private static Block relabel(Block saved, long end, long names) {
    return new Block(0, end, names, saved.mark(), saved.stragglers(), saved.sum);
  }
}
