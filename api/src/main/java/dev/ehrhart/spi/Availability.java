package dev.ehrhart.spi;

/** Whether a provider can run on this machine, with a remark for people. */
public final class Availability {
  private final boolean available;
  private final String remark;

  private Availability(boolean available, String remark) {
    this.available = available;
    this.remark = remark;
  }

  /** Says that it can run. The remark, which may be empty, says how. */
  public static Availability available(String remark) {
    return new Availability(true, remark);
  }

  /** Says that it cannot run, and why. */
  public static Availability unavailable(String reason) {
    return new Availability(false, reason);
  }

  /** Tells whether it can run. */
  public boolean isAvailable() {
    return available;
  }

  /** Returns how it runs, or why it cannot. */
  public String remark() {
    return remark;
  }

  @Override
  public String toString() {
    return (available ? "available" : "unavailable") + (remark.isEmpty() ? "" : ": " + remark);
  }
}
