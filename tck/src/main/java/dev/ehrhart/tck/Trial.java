package dev.ehrhart.tck;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One call of a provider, with the right answer.
 *
 * @param call the call as a message shows it
 * @param read turns a plan's answer into a value that can be compared
 */
record Trial<R>(
    String call, Supplier<List<Plan<R>>> plans, Function<R, ?> read, Supplier<?> expected) {
  static <R> Trial<R> of(String call, Supplier<List<Plan<R>>> plans, Supplier<R> expected) {
    return new Trial<>(call, plans, same -> same, expected);
  }

  /** Lists the plans that apply and are estimated at no more than some seconds. */
  List<Plan<R>> within(double seconds) {
    return plans.get().stream().filter(plan -> estimate(plan, seconds) <= seconds).toList();
  }

  List<?> answers(Runner runner, double seconds) {
    return within(seconds).stream().map(plan -> read.apply(plan.run(runner))).toList();
  }

  void require(Runner runner, double seconds) {
    for (Plan<R> plan : within(seconds)) {
      Property.requireEqual(
          () -> PlanRules.name(plan, call), read.apply(plan.run(runner)), expected.get());
    }
  }

  /** Returns infinity for a plan that does not apply, or that refuses. */
  static double estimate(Plan<?> plan, double enough) {
    try {
      double seconds = plan.estimateSeconds(enough);
      return Double.isNaN(seconds) ? 0 : seconds;
    } catch (BackendUnavailableException | LimitExceededException declined) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
