package dev.ehrhart.algebra.levels;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The dilations at which L may change: those t for which t·b is an integer for one of some rates b.
 *
 * <p>Their common grid is exponentially finer, and is never formed.
 */
public final class Breakpoints {
  private final List<Rational> rates;

  private Breakpoints(List<Rational> rates) {
    this.rates = rates;
  }

  /**
   * Takes the bounds of the facets of a full-dimensional polytope, and the start of each period.
   */
  public static Breakpoints of(Polytope polytope) {
    Set<Rational> rates = new TreeSet<>();
    rates.add(polytope.period().inverse());
    for (Constraint facet : polytope.facets()) {
      rates.add(facet.bound().abs());
    }
    rates.remove(Rational.ZERO);
    return new Breakpoints(List.copyOf(rates));
  }

  /** Takes one or more distinct positive rates. */
  public static Breakpoints ofRates(Set<Rational> rates) {
    return new Breakpoints(List.copyOf(new TreeSet<>(rates)));
  }

  /** Takes the multiples of one positive number. */
  public static Breakpoints every(Rational spacing) {
    return new Breakpoints(List.of(spacing.inverse()));
  }

  /** Returns the positive rates in ascending order. There is at least one. */
  public List<Rational> rates() {
    return rates;
  }

  /** Returns the first breakpoint above t. */
  public Rational after(Rational t) {
    CancelledException.throwIfInterrupted();
    List<Rational> candidates = new ArrayList<>();
    for (Rational rate : rates) {
      candidates.add(Rational.of(t.multiply(rate).floor().add(BigInteger.ONE)).divide(rate));
    }
    return Collections.min(candidates);
  }

  /** Returns an upper bound on the number of breakpoints in the open interval (from, to). */
  public BigInteger countBetween(Rational from, Rational to) {
    BigInteger count = BigInteger.ZERO;
    for (Rational rate : rates) {
      BigInteger inside =
          to.multiply(rate)
              .ceiling()
              .subtract(from.multiply(rate).floor())
              .subtract(BigInteger.ONE);
      count = count.add(inside.max(BigInteger.ZERO));
    }
    return count;
  }

  /** Cuts a range into cells on which L is constant. */
  public Cells cells(Interval range) {
    List<Rational> cuts = new ArrayList<>();
    for (Rational rate : rates) {
      Rational step = rate.inverse();
      Rational cut = Rational.of(range.from().multiply(rate).ceiling()).multiply(step);
      for (; cut.compareTo(range.to()) < 0; cut = cut.add(step)) {
        CancelledException.throwIfInterrupted();
        cuts.add(cut);
      }
    }
    return Cells.of(range, cuts);
  }
}
