package dev.ehrhart.internal.planner;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.LimitExceededException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One contender in a {@link Choice}.
 *
 * @param <R> the answer
 */
abstract class Rival<R> {
  /** Why it is out of the race, if it is. */
  @Nullable Throwable failure;

  /** The steps for its next turn, if it is the only one that needs any. */
  double ownSteps;

  boolean wasReleased;

  /** The most steps that it has used up in one turn. No shorter turn is worth taking. */
  double tooFew;

  /** Plans for one turn. Any estimate above that of the best other rival is as good as another. */
  abstract void advance(Round round, double other);

  /** Returns its estimated seconds, NaN if it gives none, or nothing if it has no route yet. */
  abstract OptionalDouble seconds();

  /** Returns the seconds that are known so far, even if there is no route yet. */
  double leastSeconds() {
    return seconds().orElse(0);
  }

  /**
   * Computes the answer.
   *
   * @param runnerUp the seconds of the next best route, which are 0 if that is not known
   * @throws Yielded if the choice must be made again
   */
  abstract R run(double runnerUp);

  /** Returns the choices for the questions that it asks. */
  List<? extends Choice<?>> parts() {
    return List.of();
  }

  abstract String name();

  /** Leaves the race if a step meets a limit, from which another route may be free. */
  final <T> T yieldingAtLimits(Supplier<T> step, Inquiry inquiry) {
    try {
      return step.get();
    } catch (LimitExceededException | BackendUnavailableException | OutOfMemoryError e) {
      failure = e;
      inquiry.noteFailedRun(e);
      throw new Yielded();
    }
  }

  /** Unwinds a run whose route has failed, or has overrun its estimate. */
  static final class Yielded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Yielded() {
      super(null, null, false, false);
    }
  }
}
