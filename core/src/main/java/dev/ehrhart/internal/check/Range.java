package dev.ehrhart.internal.check;

import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import java.util.Optional;

/** The t of [0, limit] that satisfy the linear conditions given so far. */
public final class Range {
  private Rational from = Rational.ZERO;
  private Rational to;
  private boolean includesFrom = true;
  private boolean includesTo = true;
  private boolean empty;

  public Range(Rational limit) {
    to = limit;
  }

  /** Keeps the t with slope·t ≥ bound, or with slope·t &gt; bound. Tells whether any are left. */
  public boolean keep(Rational slope, Rational bound, boolean strict) {
    if (slope.signum() == 0) {
      empty |= strict ? bound.signum() >= 0 : bound.signum() > 0;
      return !empty;
    }
    Rational end = bound.divide(slope);
    if (slope.signum() > 0 && end.compareTo(from) >= 0) {
      includesFrom = !strict && (includesFrom || !end.equals(from));
      from = end;
    } else if (slope.signum() < 0 && end.compareTo(to) <= 0) {
      includesTo = !strict && (includesTo || !end.equals(to));
      to = end;
    }
    int order = from.compareTo(to);
    empty |= order > 0 || (order == 0 && !(includesFrom && includesTo));
    return !empty;
  }

  /** Keeps the t with slope·t = value. Tells whether any are left. */
  public boolean keepEqual(Rational slope, Rational value) {
    return keep(slope, value, false) && keep(slope.negate(), value.negate(), false);
  }

  public Optional<Interval> interval() {
    return empty ? Optional.empty() : Optional.of(Interval.of(from, includesFrom, to, includesTo));
  }
}
