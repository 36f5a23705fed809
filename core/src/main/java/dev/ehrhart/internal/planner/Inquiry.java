package dev.ehrhart.internal.planner;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.internal.providers.Choices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work of one thread on one question, with the races for the facts that it needs on the way.
 */
final class Inquiry {
  final Planner planner;
  final Choices choices;
  // A race that was unwound goes on where it was.
  private final Map<List<?>, Race<?>> races = new HashMap<>();
  private final Map<List<?>, Shared<?>> parts = new HashMap<>();
  private @Nullable Throwable failedRun;
  private boolean metSavedWork;

  /** The answer to equal questions, once one of them has it. */
  static final class Shared<R> {
    @Nullable R answer;
    private int askers;

    /** An answer may be large, and is held only if another question can use it. */
    void offer(R found) {
      answer = askers > 1 ? found : null;
    }
  }

  Inquiry(Planner planner, Choices choices) {
    this.planner = planner;
    this.choices = choices;
  }

  // A key determines the type of its question.
  @SuppressWarnings("unchecked")
  <R> Shared<R> share(Question<R> question) {
    Shared<R> shared = new Shared<>();
    if (!question.isUsedUp()) {
      List<?> key = List.of(question.set().value(), Planner.key(question));
      shared = Objects.requireNonNullElse((Shared<R>) parts.putIfAbsent(key, shared), shared);
    }
    shared.askers++;
    return shared;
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
    double share = planner.execution.finishedShare(plan);
    metSavedWork |= share > 0;
    return share;
  }

  /** Tells whether a plan that has not turned up yet may have saved work for this question. */
  boolean awaitsSavedWork() {
    return !metSavedWork && planner.execution.holdsUnmetWork();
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
