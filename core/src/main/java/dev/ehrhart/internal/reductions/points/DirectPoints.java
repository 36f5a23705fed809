package dev.ehrhart.internal.reductions.points;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.internal.reductions.counts.DirectBackend;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import java.util.List;

/** Asks each {@link DirectCounter} to list or to number the points. */
public final class DirectPoints {
  // The race plans for a share of the best estimate, so this bounds the wait for a first point.
  private static final double LONGEST_LISTING_SECONDS = 30;

  private DirectPoints() {}

  public static void list(PointList asked, Offers offers) {
    Description description =
        DirectBackend.describe(asked.set(), asked.region() == Region.INTERIOR);
    offers.addPlans(
        asked,
        offers.choices().of(DirectCounter.class),
        counter ->
            neverTooLong(counter.points(description, asked.region(), asked.t()), offers.limits()));
  }

  public static void number(Numbering asked, Offers offers) {
    Description description =
        DirectBackend.describe(asked.set(), asked.region() == Region.INTERIOR);
    offers.addPlans(
        asked,
        offers.choices().of(DirectCounter.class),
        counter -> counter.index(description, asked.region(), asked.t(), asked.lookups()));
  }

  /** Returns plans for lists that are never refused for their length. */
  public static <R> List<Plan<R>> neverTooLong(List<Plan<R>> plans, Limits limits) {
    double cap = Math.min(LONGEST_LISTING_SECONDS, limits.maxSeconds() / 2);
    return plans.stream().map(plan -> neverTooLong(plan, cap)).toList();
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
