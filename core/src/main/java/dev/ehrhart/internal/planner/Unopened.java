package dev.ehrhart.internal.planner;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A reduction that has yet to make its offers. */
final class Unopened<R> extends Rival<R> {
  private final Inquiry inquiry;
  private final Question<R> question;
  private final Consumer<Offers> reduction;
  private final double worthAbove;

  /** What it has offered, once it has. */
  @Nullable Offers offers;

  Unopened(Inquiry inquiry, Question<R> question, Consumer<Offers> reduction, double worthAbove) {
    this.inquiry = inquiry;
    this.question = question;
    this.reduction = reduction;
    this.worthAbove = worthAbove;
  }

  @Override
  void advance(Round round, double other) {
    if (other > worthAbove) {
      offers = round.turn(this, this::open).orElse(null);
    }
  }

  private Offers open() {
    Offers made = new Offers(inquiry, question);
    reduction.accept(made);
    return made;
  }

  @Override
  OptionalDouble seconds() {
    return OptionalDouble.empty();
  }

  @Override
  R run(double runnerUp) {
    throw new IllegalStateException(name() + " has no route");
  }

  @Override
  String name() {
    return "a reduction for " + question.noun();
  }
}
