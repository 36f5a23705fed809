package dev.ehrhart.tck;

import static dev.ehrhart.tck.Property.require;
import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.internal.check.TimeLimit;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rules on a {@link Plan}, whichever extension point lists it. */
final class PlanRules {
  static final Runner ONE_THREAD =
      new Runner() {
        @Override
        public <U extends Serializable> Tally run(Job<U> job) {
          Tally sum = Tally.empty();
          try (Stream<U> units = job.units()) {
            units.forEachOrdered(
                unit -> {
                  CancelledException.throwIfInterrupted();
                  sum.add(job.run(unit));
                });
          }
          return sum;
        }
      };

  // Work that is estimated at this long is still running when the interrupt comes.
  private static final double LONG_SECONDS = 60;

  private PlanRules() {}

  static String name(Plan<?> plan, String call) {
    return "The plan '" + plan.method() + "' from " + call;
  }

  /** Leaves out the plans that decline in their estimates, as the library does. */
  static <P extends Plan<?>> List<P> applicable(List<P> plans) {
    return plans.stream().filter(PlanRules::applies).toList();
  }

  private static boolean applies(Plan<?> plan) {
    try {
      plan.estimateSeconds(LONG_SECONDS);
      return true;
    } catch (BackendUnavailableException doesNotApply) {
      return false;
    } catch (LimitExceededException refusal) {
      return true;
    }
  }

  static void requireSteadyEstimates(Supplier<List<Plan<?>>> plans) {
    List<Double> estimates = estimates(plans.get());
    require(estimates.stream().noneMatch(s -> s < 0), () -> "it estimates " + estimates);
    requireEqual(() -> "the second list of estimates", estimates(plans.get()), estimates);
  }

  /** Fails with "it did not … at once" unless some work ends in time. */
  static <T> T atOnce(String what, Duration patience, Callable<T> work) {
    try {
      return TimeLimit.within(patience, work);
    } catch (ExecutionException | TimeoutException e) {
      throw new AssertionError("it did not " + what + " at once: " + e, e);
    }
  }

  /** For each method, takes the first of some ever dearer plans that is long but possible. */
  static Map<String, Runnable> longWork(List<? extends Plan<?>> growing) {
    Map<String, Runnable> work = new LinkedHashMap<>();
    List<String> settled = new ArrayList<>();
    for (Plan<?> plan : growing) {
      if (!settled.contains(plan.method()) && applies(plan)) {
        double seconds = plan.estimateSeconds(LONG_SECONDS);
        if (!Double.isInfinite(seconds)) {
          work.put("the plan '" + plan.method() + "'", () -> plan.run(ONE_THREAD));
        }
        if (seconds >= LONG_SECONDS) {
          settled.add(plan.method());
        }
      }
    }
    return work;
  }

  private static List<Double> estimates(List<Plan<?>> plans) {
    return applicable(plans).stream().map(plan -> plan.estimateSeconds(LONG_SECONDS)).toList();
  }
}
