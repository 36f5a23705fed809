package dev.ehrhart.internal.check;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** What one way of computing says about L: at every t, or at some. */
public interface Claim {
  /** Tells whether it has a value at t. */
  boolean covers(Rational t);

  /** Returns the value. It is rational so that a wrong one can be shown as it is. */
  Rational at(Rational t);

  /** Returns every t at which it may jump, as far as values are needed to determine it. */
  List<Rational> breakpoints();

  /**
   * Returns the least t ≥ 0 at which two claims differ, or else the negative one nearest to 0. If
   * they first differ on an open interval, it is the midpoint.
   */
  static Optional<Rational> firstDifference(Claim one, Claim other) {
    List<Rational> ends = new ArrayList<>(one.breakpoints());
    ends.addAll(other.breakpoints());
    Rational negative = null;
    for (Rational t : withMidpoints(ends)) {
      CancelledException.throwIfInterrupted();
      if (one.covers(t) && other.covers(t) && !one.at(t).equals(other.at(t))) {
        if (t.signum() >= 0) {
          return Optional.of(t);
        }
        negative = t;
      }
    }
    return Optional.ofNullable(negative);
  }

  /** Returns the distinct numbers in ascending order, with the midpoint of each gap. */
  static List<Rational> withMidpoints(Collection<Rational> ends) {
    List<Rational> all = new ArrayList<>();
    for (Rational end : new TreeSet<>(ends)) {
      if (!all.isEmpty()) {
        all.add(all.get(all.size() - 1).add(end).multiply(Rational.of(1, 2)));
      }
      all.add(end);
    }
    return all;
  }
}
