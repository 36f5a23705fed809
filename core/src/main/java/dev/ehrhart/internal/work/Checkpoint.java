package dev.ehrhart.internal.work;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.internal.work.CheckpointFormat.Contents;
import dev.ehrhart.internal.work.SavedJob.Origin;
import dev.ehrhart.spi.Job;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The saved jobs of one run. The file is locked while any question is being answered, and is read
 * again each time that it is locked. No job is ever dropped from it.
 */
public final class Checkpoint {
  private final Path path;
  private final Duration interval;
  private final Set<String> questions = new LinkedHashSet<>();
  private final List<SavedJob> jobs = new ArrayList<>();
  // The questions that the file names, whether or not it is ours.
  private final Set<String> named = new LinkedHashSet<>();
  private final Set<String> metPlans = new HashSet<>();
  // The ledgers of the running jobs, by their index among the saved ones.
  private final Map<Integer, Ledger> live = new HashMap<>();
  private @Nullable LockedFile file;
  private int users;
  // Whether the file is known to belong to this run.
  private boolean ours;
  private boolean changed;
  private long lastSave = System.nanoTime();

  public Checkpoint(Path path, Duration interval) {
    this.path = path;
    this.interval = interval;
  }

  /** Starts a question. The first one must be in the file, if that names its questions. */
  synchronized void enter(String question, boolean byParts) {
    if (users == 0) {
      file = lock();
    }
    users++;
    boolean entered = false;
    try {
      if (users == 1) {
        load(question, byParts);
      }
      questions.add(question);
      entered = true;
    } finally {
      if (!entered) {
        leave();
      }
    }
  }

  synchronized boolean awaitsRecognition() {
    return !ours && !named.isEmpty();
  }

  synchronized void recognise(String question) {
    if (named.contains(question)) {
      ours = true;
      questions.addAll(named);
    }
  }

  synchronized void leave() {
    if (--users == 0) {
      Objects.requireNonNull(file).release();
      file = null;
      named.clear();
      jobs.clear();
      live.clear();
    }
  }

  /** Returns about which share of a plan's work is saved. */
  synchronized double finishedShare(String plan) {
    metPlans.add(plan);
    double share = 0;
    for (SavedJob job : jobs) {
      Origin origin = job.origin();
      if (origin != null && origin.plan().equals(plan)) {
        share = Math.min(1, (double) job.ledger().finished() / Math.max(1, origin.units()));
      }
    }
    return share;
  }

  synchronized boolean holdsUnmetWork() {
    for (SavedJob job : jobs) {
      Origin origin = job.origin();
      if (job.ledger().finished() > 0 && (origin == null || !metPlans.contains(origin.plan()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the digests of the jobs of version 1 that no plan has claimed. */
  synchronized Set<String> unclaimed() {
    Set<String> digests = new HashSet<>();
    for (SavedJob job : jobs) {
      if (job.origin() == null) {
        digests.add(job.subject());
      }
    }
    return digests;
  }

  /** Tells whether the file has a job from version 1, which then becomes the plan's. */
  synchronized <U extends Serializable> boolean claim(String plan, Job<U> job) {
    Set<String> unclaimed = unclaimed();
    Job<U> same = unclaimed.isEmpty() ? null : VersionOne.match(job, unclaimed).orElse(null);
    if (same == null) {
      return false;
    }
    ours = true;
    String digest = VersionOne.digest(same);
    jobs.replaceAll(
        old ->
            old.origin() != null || !old.subject().equals(digest)
                ? old
                : VersionOne.migrate(same, old.ledger().settled())
                    .map(
                        done -> new SavedJob(SavedJob.subjectOf(same), Origin.of(plan, same), done))
                    .orElse(old));
    return true;
  }

  /** Refuses a file in which neither a question nor a job has been recognised. */
  private void requireOurs() {
    if (!ours) {
      throw refusal("it belongs to another polytope, question or method");
    }
  }

  /** Returns a job with a live ledger, which continues the saved one if that is safe. */
  synchronized <U extends Serializable> Assignment<U> open(String plan, Job<U> job) {
    claim(plan, job);
    requireOurs();
    String subject = SavedJob.subjectOf(job);
    Assignment<U> assignment = null;
    int index = jobs.size();
    while (assignment == null && --index >= 0) {
      SavedJob saved = jobs.get(index);
      if (saved.origin() != null && saved.subject().equals(subject)) {
        assignment = saved.resume(job).orElse(null);
      }
    }
    if (assignment == null) {
      assignment = new Assignment<>(job, new Ledger());
      index = jobs.size();
      jobs.add(new SavedJob(subject, null, new Ledger()));
    }
    Ledger start = assignment.ledger().snapshot().orElseThrow();
    jobs.set(index, new SavedJob(subject, Origin.of(plan, assignment.job()), start));
    live.put(index, assignment.ledger());
    // Saving at once finds an unwritable place before any work is at stake.
    changed = true;
    save();
    return assignment;
  }

  /** Saves a job for the last time, so that no worker that lingers can add to it. */
  synchronized void close(Ledger ledger) {
    try {
      save();
    } finally {
      live.values().remove(ledger);
    }
  }

  synchronized void saveIfDue() {
    if (Duration.ofNanos(System.nanoTime() - lastSave).compareTo(interval) >= 0) {
      save();
    }
  }

  private void save() {
    live.forEach(
        (index, ledger) -> {
          SavedJob saved = jobs.get(index);
          if (ledger.finished() != saved.ledger().finished()) {
            ledger.snapshot().ifPresent(whole -> jobs.set(index, saved.with(whole)));
            changed = true;
          }
        });
    if (changed) {
      try {
        Objects.requireNonNull(file).replace(CheckpointFormat.write(new Contents(questions, jobs)));
      } catch (IOException e) {
        throw unwritable(e);
      }
      changed = false;
      lastSave = System.nanoTime();
    }
  }

  private LockedFile lock() {
    try {
      return LockedFile.acquire(path)
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      "another run is using the checkpoint "
                          + path
                          + "; wait for it, or name another file"));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void load(String question, boolean byParts) {
    Optional<Contents> saved;
    try {
      saved = Objects.requireNonNull(file).read().map(CheckpointFormat::read);
    } catch (IOException e) {
      throw refusal("it cannot be read: " + e.getMessage());
    } catch (InvalidInputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    if (saved.isEmpty()) {
      ours = true;
      return;
    }
    Contents contents = saved.get();
    if (!contents.questions().isEmpty()) {
      ours = contents.questions().contains(question) || (ours && sharesAQuestion(contents));
      if (!byParts) {
        requireOurs();
      }
    }
    named.addAll(contents.questions());
    questions.addAll(ours ? named : Set.of());
    jobs.addAll(contents.jobs());
  }

  private boolean sharesAQuestion(Contents contents) {
    return contents.questions().stream().anyMatch(questions::contains);
  }

  private InvalidInputException unwritable(IOException cause) {
    return new InvalidInputException(
        "cannot write the checkpoint " + path + ": " + cause.getMessage(), cause);
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException(
        "cannot resume from " + path + ": " + reason + "; it is left as it is");
  }
}
