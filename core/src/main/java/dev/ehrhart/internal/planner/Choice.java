package dev.ehrhart.internal.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The rivals for one question. Those that are quickest to look at come first. */
final class Choice<R> {
  // Below this, looking at another rival costs more than it can save.
  private static final double NEGLIGIBLE_SECONDS = 0.08;

  final Question<R> question;
  final List<Rival<R>> rivals = new ArrayList<>();

  /** Why some reductions offered nothing. */
  final List<String> reasons = new ArrayList<>();

  private final Inquiry inquiry;
  private final Inquiry.Shared<R> shared;
  private @Nullable R answer;
  private @Nullable Rival<R> best;
  private double bestSeconds;

  Choice(Inquiry inquiry, Question<R> question, Inquiry.Shared<R> shared) {
    this.shared = shared;
    this.inquiry = inquiry;
    this.question = question;
    answer = inquiry.planner.known(question).orElse(null);
    if (answer == null) {
      inquiry.planner.recognise(question);
      List<Catalogue.Candidate<?>> candidates =
          new ArrayList<>(inquiry.planner.catalogue.of(question));
      candidates.sort((a, b) -> Double.compare(a.worthAbove(), b.worthAbove()));
      for (Catalogue.Candidate<?> candidate : candidates) {
        rivals.add(new Unopened<>(inquiry, question, candidate, candidate.worthAbove()));
      }
    }
  }

  /** Gives each rival that could still win its turn. */
  void advance(Round round, double other) {
    if (answer != null) {
      return;
    }
    elect(null);
    for (int i = 0; i < rivals.size(); i++) {
      Rival<R> rival = rivals.get(i);
      if (rival == best) {
        elect(rival);
      }
      double bar = best == null ? Double.POSITIVE_INFINITY : rank(bestSeconds);
      if (rival.failure != null || (bar < NEGLIGIBLE_SECONDS && rival.seconds().isEmpty())) {
        continue;
      }
      rival.advance(round, Math.min(other, bar));
      if (!(rival instanceof Unopened<R> reduction)) {
        elect(null);
      } else if (reduction.offers != null) {
        replace(i--, reduction.offers);
      }
    }
  }

  /** Returns the cheapest rival that has a route. */
  Optional<Rival<R>> best() {
    return Optional.ofNullable(answer == null ? best : null);
  }

  OptionalDouble seconds() {
    if (answer != null) {
      return OptionalDouble.of(0);
    }
    return best == null ? OptionalDouble.empty() : OptionalDouble.of(bestSeconds);
  }

  R run(double runnerUp) {
    R result = answer != null ? answer : shared.answer;
    if (result == null) {
      Rival<R> chosen = Objects.requireNonNull(best);
      double next = runnerUp;
      for (Rival<R> rival : rivals) {
        if (rival != chosen && rival.failure == null) {
          next = Math.min(next, rank(rival.leastSeconds()));
        }
      }
      result =
          chosen.run(
              next > inquiry.planner.limits().maxSeconds() ? Double.POSITIVE_INFINITY : next);
      answer = result;
      shared.offer(result);
      rivals.clear();
      inquiry.planner.keep(question, result);
    }
    return result;
  }

  /** A plan without an estimate is never refused, and loses to any that is not. */
  double rank(double seconds) {
    return Double.isNaN(seconds) ? inquiry.planner.limits().maxSeconds() : seconds;
  }

  private void elect(@Nullable Rival<R> excluded) {
    best = null;
    for (Rival<R> rival : rivals) {
      OptionalDouble seconds =
          rival == excluded || rival.failure != null ? OptionalDouble.empty() : rival.seconds();
      if (seconds.isPresent()
          && (best == null || rank(seconds.getAsDouble()) < rank(bestSeconds))) {
        best = rival;
        bestSeconds = seconds.getAsDouble();
      }
    }
  }

  // Offers.add has checked that each route is for this very question.
  @SuppressWarnings("unchecked")
  private void replace(int index, Offers offers) {
    if (offers.refusal != null) {
      for (Rival<R> rival : rivals) {
        rival.failure = offers.refusal;
      }
      best = null;
      return;
    }
    rivals.remove(index);
    for (Route<?> route : offers.routes) {
      rivals.add(index++, ((Route<R>) route).enter(inquiry, question));
    }
    for (Offers.Deferred later : offers.deferred) {
      rivals.add(
          later.seconds() > 0 ? rivals.size() : index++,
          new Unopened<>(inquiry, question, later.more(), later.seconds()));
    }
    reasons.addAll(offers.reasons);
  }
}
