package dev.ehrhart.internal.planner;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One pass over a tree of choices, in which each rival that is still planning gets some steps. */
final class Round {
  // However low the limit on work, planning may take this long, so that a refusal has a figure.
  private static final double LEAST_PLANNING_SECONDS = 10;

  // Once a rival has used up its turn, those after it get less, so that the last is reached soon.
  private static final double LATER_SHARE = 0.25;

  // A rival on its own once skips this much of the doubling. Not more, since another may be
  // waiting.
  private static final double SOLE_FACTOR = 256;

  final double maxSeconds;
  private final double steps;
  private final List<Rival<?>> hungry = new ArrayList<>();
  private boolean unfinished;
  private boolean shortened;
  private double spent;

  Round(double steps, double maxSeconds) {
    this.steps = steps;
    this.maxSeconds = maxSeconds;
  }

  /** Gives a rival its turn. The result is missing if the steps ran out or the rival failed. */
  <T> Optional<T> turn(Rival<?> rival, Supplier<T> planning) {
    double most = Math.max(maxSeconds, LEAST_PLANNING_SECONDS) * Budget.STEPS_PER_SECOND;
    double allowed =
        Math.min(most, Math.max(rival.ownSteps, hungry.isEmpty() ? steps : steps * LATER_SHARE));
    rival.ownSteps = 0;
    if (allowed <= rival.tooFew) {
      unfinished = true;
      return Optional.empty();
    }
    Budget budget = new Budget(allowed);
    try {
      Optional<T> result = budget.attempt(planning);
      if (result.isEmpty() && allowed == most) {
        rival.failure = Limits.planningTooLong(most / Budget.STEPS_PER_SECOND);
      } else if (result.isEmpty()) {
        unfinished = true;
        // One that spent little is only waiting for another's work, such as the same hull.
        if ((double) budget.spent() > allowed / 2) {
          hungry.add(rival);
          rival.tooFew = allowed;
        }
      }
      return result;
    } catch (ProviderFailedException
        | LimitExceededException
        | BackendUnavailableException
        | OutOfMemoryError e) {
      rival.failure = e;
      return Optional.empty();
    } finally {
      spent += (double) budget.spent();
    }
  }

  /** Notes that a route was left unplanned, because another seemed cheaper. */
  void noteShortcut() {
    shortened = true;
  }

  boolean wasShortened() {
    return shortened;
  }

  /** Returns the steps of all turns so far. */
  double spent() {
    return spent;
  }

  /** Tells whether some rival needs more steps. */
  boolean isUnfinished() {
    return unfinished;
  }

  /** Spares a rival the repeated starts of doubling, if all others are waiting for it. */
  void releaseSoleRival(double worth) {
    if (hungry.size() == 1 && !hungry.get(0).wasReleased) {
      hungry.get(0).wasReleased = true;
      hungry.get(0).ownSteps = Math.min(worth, SOLE_FACTOR * steps);
    }
  }
}
