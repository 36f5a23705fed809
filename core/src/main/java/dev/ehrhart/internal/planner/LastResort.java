package dev.ehrhart.internal.planner;

/** Keeps a reduction back until no other route is estimated below some seconds. */
public final class LastResort implements Reduction {
  private final double seconds;
  private final Reduction reduction;

  public LastResort(double seconds, Reduction reduction) {
    this.seconds = seconds;
    this.reduction = reduction;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    offers.addIfSlowerThan(seconds, reduction);
  }
}
