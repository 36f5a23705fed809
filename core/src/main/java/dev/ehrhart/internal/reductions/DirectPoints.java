package dev.ehrhart.internal.reductions;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.internal.Plans;

/** Asks one {@link DirectCounter} to list or to number the points. */
final class DirectPoints implements Reduction {
  // The race plans for a share of the best estimate, so this bounds the wait for a first point.
  private static final double LONGEST_LISTING_SECONDS = 30;

  private final DirectCounter counter;
  private final Choices choices;

  DirectPoints(DirectCounter counter, Choices choices) {
    this.counter = counter;
    this.choices = choices;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof PointList asked) {
      Description description =
          DirectBackend.describe(asked.set(), asked.region() == Region.INTERIOR);
      double cap = Math.min(LONGEST_LISTING_SECONDS, offers.limits().maxSeconds() / 2);
      choices.offer(
          asked,
          counter,
          () ->
              counter.points(description, asked.region(), asked.t()).stream()
                  .map(plan -> neverTooLong(plan, cap))
                  .toList(),
          offers);
    } else if (question instanceof Numbering asked) {
      Description description =
          DirectBackend.describe(asked.set(), asked.region() == Region.INTERIOR);
      choices.offer(
          asked,
          counter,
          () -> counter.index(description, asked.region(), asked.t(), asked.lookups()),
          offers);
    }
  }

  /**
   * Only the beginning of a list may be read, so its length is no reason to refuse it. A finite
   * estimate s becomes cap·s/(cap + s), which keeps the order of the plans.
   */
  private static <R> Plan<R> neverTooLong(Plan<R> plan, double cap) {
    return Plans.of(
        plan.method(),
        enough -> {
          double seconds =
              plan.estimateSeconds(
                  enough < cap ? cap * enough / (cap - enough) : Double.POSITIVE_INFINITY);
          return Double.isFinite(seconds) ? cap * (seconds / (cap + seconds)) : seconds;
        },
        plan::estimateBytes,
        plan::run);
  }
}
