package dev.ehrhart.internal.function;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.internal.discovery.Faults;
import dev.ehrhart.internal.discovery.Providers;
import dev.ehrhart.spi.Availability;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Provider;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.internal.Plans;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A backend's plan for a question, with its estimate once it has been compared with its rivals. */
record Offer<R>(Provider backend, Plan<R> plan, double seconds) {
  // Below this, estimating another plan costs more than it can save.
  private static final double NEGLIGIBLE_SECONDS = 0.08;
  // The simplex pipeline is dearer to estimate, and seldom beats a whole-polytope counter.
  private static final double WORTH_A_PIPELINE_SECONDS = 3;
  // Filling and collecting a gigabyte takes about a second.
  private static final double SECONDS_PER_BYTE = 1e-9;

  Offer(Provider backend, Plan<R> plan) {
    this(backend, plan, Double.NaN);
  }

  /** Returns an offer that stands for a backend's failure to make any. */
  static <R> Offer<R> failed(Provider backend, String method, ProviderFailedException fault) {
    return new Offer<>(
        backend,
        Plans.of(
            method,
            enough -> {
              throw fault;
            },
            runner -> {
              throw fault;
            }));
  }

  /**
   * Returns the cheapest offer of an available backend. One without an estimate comes last, and one
   * that fails to estimate is reported only if no other is left.
   *
   * @param limit the estimate beyond which the job is refused anyway
   */
  static <R> Offer<R> cheapest(
      List<Offer<R>> offers,
      Optional<String> method,
      double limit,
      ToDoubleFunction<Offer<R>> finishedShare,
      String question) {
    Offer<R> best = null;
    ProviderFailedException fault = null;
    Set<String> reasons = new LinkedHashSet<>();
    for (Offer<R> offer : offers) {
      if (method.isPresent() && !method.get().equals(offer.plan.method())) {
        reasons.add(offer.backend.name() + " has the method '" + offer.plan.method() + "'");
        continue;
      }
      double rival =
          best == null || Double.isNaN(best.seconds) ? Double.POSITIVE_INFINITY : best.seconds;
      if (best != null
          && !best.isPipeline()
          && offer.isPipeline()
          && rival < WORTH_A_PIPELINE_SECONDS) {
        continue;
      }
      double seconds;
      try {
        double left = 1 - finishedShare.applyAsDouble(offer);
        seconds =
            left == 0
                ? 0
                : Faults.blame(offer.backend, () -> offer.cost(Math.min(rival, limit), left));
      } catch (ProviderFailedException e) {
        fault = e;
        continue;
      }
      if (best == null || seconds < rival) {
        Availability availability = Providers.availability(offer.backend);
        if (!availability.isAvailable()) {
          reasons.add(offer.backend.name() + " is unavailable: " + availability.remark());
          continue;
        }
        best = new Offer<>(offer.backend, offer.plan, seconds);
        if (seconds < NEGLIGIBLE_SECONDS) {
          break;
        }
      }
    }
    if (best == null && fault != null) {
      throw fault;
    }
    if (best == null) {
      throw new BackendUnavailableException(
          "no chosen backend gives "
              + question
              + method.map(name -> " by the method '" + name + "'").orElse("")
              + (reasons.isEmpty() ? "" : ": " + String.join("; ", reasons)));
    }
    return best;
  }

  /** Returns the seconds for the work that is left, with a price on memory. */
  private double cost(double enough, double left) {
    double work = left * plan.estimateSeconds(enough / left);
    return work >= enough ? work : work + SECONDS_PER_BYTE * plan.estimateBytes();
  }

  private boolean isPipeline() {
    return plan.method().equals(Choices.SIMPLICES);
  }

  String label() {
    return backend.name() + " (" + plan.method() + ")";
  }

  R run(Limits limits, Runner runner) {
    limits.requireTime(seconds, label());
    return Faults.blame(backend, () -> plan.run(runner));
  }
}
