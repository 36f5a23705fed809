package dev.ehrhart.internal.planner;

import dev.ehrhart.api.LimitExceededException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what one reduction offers for one question, and tells it what it needs to know. */
public final class Offers {
  private final Inquiry inquiry;
  private final Question<?> asked;
  final List<Route<?>> routes = new ArrayList<>();
  final List<Deferred> deferred = new ArrayList<>();
  final List<String> reasons = new ArrayList<>();
  @Nullable LimitExceededException refusal;

  /** A reduction that is worth a look only if all others take longer than so many seconds. */
  record Deferred(double seconds, Reduction reduction) {}

  Offers(Inquiry inquiry, Question<?> asked) {
    this.inquiry = inquiry;
    this.asked = asked;
  }

  /** Offers a route. The question is repeated so that the compiler checks the type. */
  @SuppressWarnings("ReferenceEquality") // A record's own equals is slow to start.
  public <R> void add(Question<R> question, Route<R> route) {
    if (question != asked) {
      throw new IllegalArgumentException("a route was offered for another question");
    }
    routes.add(route);
  }

  /** Offers a reduction as a last resort, if no other route is estimated below some seconds. */
  public void addIfSlowerThan(double seconds, Reduction reduction) {
    deferred.add(new Deferred(seconds, reduction));
  }

  /** Says why something is not offered, in case nothing else is. */
  public void decline(String reason) {
    reasons.add(reason);
  }

  /** Says that the answer itself is beyond a limit, so that no other route is tried. */
  public void refuse(LimitExceededException reason) {
    refusal = reason;
  }

  /** Answers a question on which the offer depends, at the reduction's expense. */
  public <A> A ask(Question<A> question) {
    return inquiry.answer(question);
  }

  /** Keeps an answer that was found on the way to another. */
  public <A> void keep(Question<A> question, A answer) {
    inquiry.planner.keep(question, answer);
  }

  /** Tells whether an answer is at hand. */
  public boolean knows(Question<?> question) {
    return inquiry.planner.known(question).isPresent();
  }

  public Limits limits() {
    return inquiry.planner.limits();
  }
}
