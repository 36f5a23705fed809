package dev.ehrhart.internal.planner;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A route by other questions. It costs what their best routes cost together. */
final class Combination<A, R> extends Rival<R> {
  private final Inquiry inquiry;
  private final String name;
  private final List<Choice<A>> parts = new ArrayList<>();
  // For each question, the part that answers it. Equal questions have the same one.
  private final List<Integer> places = new ArrayList<>();
  private final double ownSeconds;
  private final Function<List<A>, R> last;

  Combination(
      Inquiry inquiry,
      String name,
      List<? extends Question<A>> questions,
      double ownSeconds,
      Function<List<A>, R> last) {
    this.inquiry = inquiry;
    this.name = name;
    this.ownSeconds = ownSeconds;
    this.last = last;
    IdentityHashMap<Inquiry.Shared<A>, Integer> known = new IdentityHashMap<>();
    for (Question<A> question : questions) {
      Inquiry.Shared<A> shared = inquiry.share(question);
      Integer place = known.putIfAbsent(shared, parts.size());
      places.add(place == null ? parts.size() : place);
      if (place == null) {
        parts.add(new Choice<>(inquiry, question, shared));
      }
    }
  }

  /** Once the first parts cost more than another route, the others are not planned. */
  @Override
  void advance(Round round, double other) {
    double sum = 0;
    for (Choice<A> part : parts) {
      part.advance(round, other);
      if (part.seconds().isEmpty()) {
        return;
      }
      sum += part.seconds().getAsDouble();
      if (sum > other && other <= round.maxSeconds) {
        round.noteShortcut();
        return;
      }
    }
  }

  @Override
  double leastSeconds() {
    double sum = ownSeconds;
    for (Choice<A> part : parts) {
      sum += part.seconds().orElse(0);
    }
    return sum;
  }

  @Override
  OptionalDouble seconds() {
    double sum = ownSeconds;
    for (Choice<A> part : parts) {
      OptionalDouble seconds = part.seconds();
      if (seconds.isEmpty()) {
        return seconds;
      }
      sum += seconds.getAsDouble();
    }
    return OptionalDouble.of(sum);
  }

  @Override
  R run(double runnerUp) {
    List<A> answers = new ArrayList<>();
    for (int place : places) {
      answers.add(parts.get(place).run(runnerUp));
    }
    return yieldingAtLimits(() -> last.apply(answers), inquiry);
  }

  @Override
  List<Choice<A>> parts() {
    return parts;
  }

  @Override
  String name() {
    return name;
  }
}
