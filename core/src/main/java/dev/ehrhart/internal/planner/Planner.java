package dev.ehrhart.internal.planner;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.internal.work.Workshop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Answers questions by the cheapest tree of reductions, and keeps the answers. It is safe to share
 * between threads.
 *
 * <p>Each {@link Reduction} offers {@link Route}s, which become the rivals of a {@link Choice}, and
 * a {@link Race} decides between them.
 */
public final class Planner {
  final Workshop workshop;
  private final List<Reduction> reductions;
  private final Supplier<List<Reduction>> ofVersionOne;
  private final Limits limits;
  // Reductions make up sets of their own, whose answers must not outlive them.
  private final Map<Subject, Map<List<?>, Object>> answers = new WeakHashMap<>();

  /**
   * Takes the reductions, the likeliest first.
   *
   * @param ofVersionOne those by which a checkpoint of version 1 may have been written
   */
  public Planner(
      List<Reduction> reductions,
      Supplier<List<Reduction>> ofVersionOne,
      Limits limits,
      Workshop workshop) {
    this.reductions = reductions;
    this.ofVersionOne = ofVersionOne;
    this.limits = limits;
    this.workshop = workshop;
  }

  public <R> R answer(Question<R> question) {
    return workshop.workers().serve(() -> answerHere(question));
  }

  private <R> R answerHere(Question<R> question) {
    Inquiry inquiry = new Inquiry(this, reductions);
    if (!question.isSaved() || known(question).isPresent()) {
      return inquiry.answer(question);
    }
    return workshop.answer(
        () -> identity(question),
        () -> {
          if (workshop.holdsUnclaimedJobs()) {
            claimSavedWork(question);
          }
          return inquiry.answer(question);
        });
  }

  /** Plans a question without running it, however long that would take. */
  public Outline outline(Question<?> question) {
    // A planner without answers, so that the plan is the same before and after it has run.
    Inquiry inquiry =
        new Inquiry(new Planner(reductions, ofVersionOne, limits, workshop), reductions);
    Race<?> race = decided(inquiry, question);
    if (race.root.seconds().isEmpty()) {
      throw Refusal.of(race.root, inquiry);
    }
    return Outline.of(race.root);
  }

  /** Estimates the seconds that an answer takes, which are infinite if it would be refused. */
  public double seconds(Question<?> question) {
    Race<?> race = decided(new Inquiry(this, reductions), question);
    return race.isAffordable()
        ? race.root.rank(race.root.seconds().orElseThrow())
        : Double.POSITIVE_INFINITY;
  }

  /** Tells whether a checkpoint waits for the very questions that version 1 asked. */
  public boolean resumesVersionOne() {
    return workshop.holdsUnclaimedJobs();
  }

  public Limits limits() {
    return limits;
  }

  // A key determines the type of its question.
  @SuppressWarnings("unchecked")
  synchronized <R> Optional<R> known(Question<R> question) {
    Map<List<?>, Object> about = question.isKept() ? answers.get(question.set()) : null;
    return Optional.ofNullable(about == null ? null : (R) about.get(key(question)));
  }

  synchronized <R> void keep(Question<R> question, R answer) {
    if (question.isKept()) {
      answers.computeIfAbsent(question.set(), set -> new HashMap<>()).put(key(question), answer);
    }
  }

  /** Tells apart the questions about one set. */
  static List<?> key(Question<?> question) {
    return List.of(question.getClass(), question.details());
  }

  static String identity(Question<?> question) {
    return question.noun() + " " + question.details() + " " + question.set().identity();
  }

  private Race<?> decided(Inquiry inquiry, Question<?> question) {
    Race<?> race = new Race<>(inquiry, question);
    return workshop
        .workers()
        .serve(
            () -> {
              race.decide();
              return race;
            });
  }

  /** Version 1 does not name its plan, so each is tried, the cheapest first. */
  private void claimSavedWork(Question<?> question) {
    Race<?> race = new Race<>(new Inquiry(this, ofVersionOne.get()), question);
    for (race.decide(); race.isAffordable(); race.decide()) {
      if (!(Outline.dearest(race.root).orElse(null) instanceof PlanRival<?> plan)
          || plan.claimSavedWork()) {
        return;
      }
      plan.failure = new BackendUnavailableException("it did not write the checkpoint");
    }
  }
}
