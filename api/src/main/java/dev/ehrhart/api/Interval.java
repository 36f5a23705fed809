package dev.ehrhart.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A nonempty bounded interval with rational ends, each open or closed. It may be one point. */
public final class Interval {
  private final Rational from;
  private final Rational to;
  private final boolean includesFrom;
  private final boolean includesTo;

  private Interval(Rational from, boolean includesFrom, Rational to, boolean includesTo) {
    this.from = from;
    this.to = to;
    this.includesFrom = includesFrom;
    this.includesTo = includesTo;
  }

  /** Returns an interval; an empty one is an {@link IllegalArgumentException}. */
  public static Interval of(Rational from, boolean includesFrom, Rational to, boolean includesTo) {
    Interval interval = new Interval(from, includesFrom, to, includesTo);
    int order = from.compareTo(to);
    if (order > 0 || (order == 0 && !(includesFrom && includesTo))) {
      throw new IllegalArgumentException("the interval from " + from + " to " + to + " is empty");
    }
    return interval;
  }

  /** Returns [from, to]. */
  public static Interval closed(Rational from, Rational to) {
    return of(from, true, to, true);
  }

  /** Returns the interval of one point. */
  public static Interval point(Rational at) {
    return new Interval(at, true, at, true);
  }

  /** Returns the lower end. */
  public Rational from() {
    return from;
  }

  /** Returns the upper end. */
  public Rational to() {
    return to;
  }

  /** Tells whether the lower end is closed. */
  public boolean includesFrom() {
    return includesFrom;
  }

  /** Tells whether the upper end is closed. */
  public boolean includesTo() {
    return includesTo;
  }

  /** Tells whether the ends coincide. */
  public boolean isPoint() {
    return from.equals(to);
  }

  /** Tells whether x lies in this interval. */
  public boolean contains(Rational x) {
    int low = x.compareTo(from);
    int high = x.compareTo(to);
    return (low > 0 || (low == 0 && includesFrom)) && (high < 0 || (high == 0 && includesTo));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval that
        && from.equals(that.from)
        && to.equals(that.to)
        && includesFrom == that.includesFrom
        && includesTo == that.includesTo;
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, to, includesFrom, includesTo);
  }

  /** Returns {@code [0, 1/2)}, or <code>{1}</code> for one point. */
  @Override
  public String toString() {
    return isPoint()
        ? "{" + from + "}"
        : (includesFrom ? "[" : "(") + from + ", " + to + (includesTo ? "]" : ")");
  }
}
