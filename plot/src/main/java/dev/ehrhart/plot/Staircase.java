package dev.ehrhart.plot;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * L over a range, from its values alone, so that the length of the period does not matter.
 *
 * @param range the dilations that are shown
 * @param steps in ascending order, the last at the end of the range
 * @param complete whether the steps cover the range; if not, they are an evenly spaced sample
 */
record Staircase(Interval range, List<Step> steps, boolean complete) {
  // Each step costs two values of L. A range with more is sampled, about once for each pixel.
  private static final int MAX_STEPS = 10_000;
  private static final int SAMPLES = 1_000;
  // The default range shows at least so many breakpoints, and so much volume for each dimension.
  private static final Rational LEAST_STEPS = Rational.of(5);
  private static final int LEAST_VOLUME = 12;

  /** L is {@code at} at t = from, and {@code after} on the open interval (from, to). */
  record Step(Rational from, Rational to, BigInteger at, BigInteger after) {}

  static Staircase of(EhrhartFunction function, @Nullable Interval wanted) {
    Polytope polytope = function.polytope();
    Optional<Rational> spacing =
        polytope.dimension() < 0 || polytope.dimension() == polytope.ambientDimension()
            ? Optional.empty()
            : Frame.lattice(polytope).spacing();
    Breakpoints breakpoints =
        spacing.map(Breakpoints::every).orElseGet(() -> Breakpoints.of(polytope));
    Interval range =
        wanted != null ? wanted : defaultRange(function, Collections.max(breakpoints.rates()));
    List<Rational> cuts = new ArrayList<>();
    for (Rational cut = range.from();
        cut.compareTo(range.to()) < 0 && cuts.size() <= MAX_STEPS;
        cut = breakpoints.after(cut)) {
      cuts.add(cut);
    }
    boolean complete = cuts.size() <= MAX_STEPS;
    if (!complete) {
      cuts = sample(range, spacing);
    }
    cuts.add(range.to());
    List<Rational> ends = new ArrayList<>();
    List<Rational> dilations = new ArrayList<>(cuts);
    for (Rational cut : cuts) {
      Rational end = Collections.min(List.of(breakpoints.after(cut), range.to()));
      ends.add(end);
      dilations.add(cut.add(end).divide(Rational.of(2)));
    }
    List<BigInteger> values = function.at(dilations);
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      steps.add(new Step(cuts.get(i), ends.get(i), values.get(i), values.get(cuts.size() + i)));
    }
    return new Staircase(range, steps, complete);
  }

  /** With a spacing, the samples are its multiples, because L is zero everywhere else. */
  private static List<Rational> sample(Interval range, Optional<Rational> spacing) {
    List<Rational> cuts = new ArrayList<>(List.of(range.from()));
    Rational stride = range.to().subtract(range.from()).divide(Rational.of(SAMPLES));
    for (int i = 1; i < SAMPLES; i++) {
      Rational t = range.from().add(stride.multiply(Rational.of(i)));
      cuts.add(spacing.isEmpty() ? t : t.subtract(t.mod(spacing.get())));
    }
    return cuts;
  }

  /** Ends at the first number with one significant digit that shows enough. */
  private static Interval defaultRange(EhrhartFunction function, Rational rate) {
    int dimension = function.polytope().dimension();
    Rational volume = function.volume();
    Rational least = LEAST_STEPS.divide(rate);
    for (int exponent = Numbers.exponent(least); ; exponent++) {
      CancelledException.throwIfInterrupted();
      for (int digit = 1; digit < 10; digit++) {
        Rational end = Numbers.powerOfTen(exponent).multiply(Rational.of(digit));
        if (end.compareTo(least) >= 0
            && (dimension < 1
                || volume
                        .multiply(end.pow(dimension))
                        .compareTo(Rational.of((long) LEAST_VOLUME * dimension))
                    >= 0)) {
          return Interval.closed(Rational.ZERO, end);
        }
      }
    }
  }
}
