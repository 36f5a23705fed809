package dev.ehrhart.internal.planner;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Budget;
import java.util.OptionalDouble;

/**
 * Plans one question in rounds, with twice as many steps each time.
 *
 * <p>A hull has no honest estimate, so planning is work too, and no rival may hang the others. The
 * race ends when all have finished planning, or when those that have not have used a fixed share of
 * what the best route costs. The whole is then a small multiple of the best method.
 */
final class Race<R> {
  // Enough for most small problems to be planned in one round.
  private static final double FIRST_STEPS = 2e7;
  // The share of the best route that one turn may take.
  private static final double PLANNING_SHARE = 1.0 / 32;
  // All turns together may take so many times as much. They have only one thread.
  private static final double TURNS = 3;

  // A last round that is hardly longer than the one before would only repeat it.
  private static final double LEAST_GROWTH = 1.25;

  // Until the plan that saved work in a checkpoint is met, the winner may be slow to find but
  // nearly done.
  private static final double RESUMING_SHARE = 1;

  final Choice<R> root;
  private final Inquiry inquiry;
  private final Limits limits;
  private double steps = FIRST_STEPS;
  private double spent;

  Race(Inquiry inquiry, Question<R> question) {
    this.inquiry = inquiry;
    limits = inquiry.planner.limits();
    root = new Choice<>(inquiry, question, new Inquiry.Shared<>());
    if (root.rivals.size() == 1) {
      // It holds up no other, so it need not be stopped and started again.
      root.rivals.get(0).ownSteps = Double.POSITIVE_INFINITY;
    }
  }

  /** Runs the best route, and the next whenever one yields. */
  R answer() {
    while (true) {
      decide();
      if (!isAffordable()) {
        throw Refusal.of(root, inquiry);
      }
      Budget.require(root.seconds().orElseThrow() * Budget.STEPS_PER_SECOND);
      try {
        return root.run(Double.POSITIVE_INFINITY);
      } catch (Rival.Yielded yielded) {
        CancelledException.throwIfInterrupted();
      }
    }
  }

  /** Plans until the best route is settled, or it is clear that there is none. */
  void decide() {
    while (true) {
      Round round = new Round(steps, limits.maxSeconds());
      root.advance(round, Double.POSITIVE_INFINITY);
      if (!round.isUnfinished() && round.wasShortened() && !isAffordable()) {
        // The route that seemed cheaper may have dropped out later in the round.
        root.advance(round, Double.POSITIVE_INFINITY);
      }
      if (!round.isUnfinished()) {
        return;
      }
      boolean affordable = isAffordable();
      double share =
          root.question.isSaved() && inquiry.awaitsSavedWork() ? RESUMING_SHARE : PLANNING_SHARE;
      double worth =
          affordable
              ? share * root.rank(root.seconds().orElseThrow()) * Budget.STEPS_PER_SECOND
              : Double.POSITIVE_INFINITY;
      spent += round.spent();
      double next = Math.min(2 * steps, worth);
      if (steps * LEAST_GROWTH >= worth
          || spent + round.spent() * next / steps > TURNS * worth
          || steps > (double) Budget.left()) {
        if (affordable) {
          return;
        }
        throw Budget.postponed();
      }
      round.releaseSoleRival(worth);
      steps = next;
    }
  }

  boolean isAffordable() {
    OptionalDouble seconds = root.seconds();
    return seconds.isPresent()
        && !Double.isInfinite(seconds.getAsDouble())
        && !(seconds.getAsDouble() > limits.maxSeconds());
  }
}
