package dev.ehrhart.internal.planner;

import dev.ehrhart.api.BackendUnavailableException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work of one thread on one question, with the races for the facts that it needs on the way.
 */
final class Inquiry {
  final Planner planner;
  final List<Reduction> reductions;
  // A race that was unwound goes on where it was.
  private final Map<List<?>, Race<?>> races = new HashMap<>();
  private @Nullable Throwable failedRun;
  private boolean metSavedWork;

  Inquiry(Planner planner, List<Reduction> reductions) {
    this.planner = planner;
    this.reductions = reductions;
  }

  // A key determines the type of its question.
  @SuppressWarnings("unchecked")
  <R> R answer(Question<R> question) {
    Optional<R> known = planner.known(question);
    if (known.isPresent()) {
      return known.get();
    }
    List<?> key = List.of(question.set(), Planner.key(question));
    Race<R> race = (Race<R>) races.get(key);
    if (race == null) {
      race = new Race<>(this, question);
      races.put(key, race);
    }
    return race.answer();
  }

  /** Returns about which share of a plan's work is saved. */
  double finishedShare(Supplier<String> plan) {
    double share = planner.workshop.finishedShare(plan);
    metSavedWork |= share > 0;
    return share;
  }

  /** Tells whether a plan that has not turned up yet may have saved work for this question. */
  boolean awaitsSavedWork() {
    return !metSavedWork && planner.workshop.holdsUnmetWork();
  }

  void noteFailedRun(Throwable failure) {
    if (failedRun == null && !(failure instanceof BackendUnavailableException)) {
      failedRun = failure;
    }
  }

  /** Returns why the first route that was run did not finish. */
  Optional<Throwable> failedRun() {
    return Optional.ofNullable(failedRun);
  }
}
