package dev.ehrhart.plot;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of L over a range, for the slider of the page.
 *
 * @param range the dilations that are shown
 * @param steps in ascending order, the last at the end of the range
 * @param complete whether the steps cover the range; if not, they are a sample
 */
record Staircase(Interval range, List<Step> steps, boolean complete) {
  // The default range shows at least so many breakpoints, and so much volume for each dimension.
  private static final Rational LEAST_STEPS = Rational.of(5);
  private static final int LEAST_VOLUME = 12;

  /** L is {@code at} at t = from, and {@code after} on the open interval (from, to). */
  record Step(Rational from, Rational to, Rational at, Rational after) {}

  static Staircase of(Dilations source, @Nullable Interval wanted) {
    Interval range = wanted != null ? wanted : defaultRange(source);
    Strips strips = Strips.of(source.breakpoints(), range, Panels.FINE_STRIPS);
    List<Rational> values = source.values().apply(strips.dilations());
    List<Step> steps = new ArrayList<>();
    // In a closed range, points and open intervals alternate, with a point at either end.
    for (int i = 0; i < values.size(); i += 2) {
      int next = Math.min(i + 1, values.size() - 1);
      Interval cell = strips.cells().get(next);
      steps.add(new Step(cell.from(), cell.to(), values.get(i), values.get(next)));
    }
    return new Staircase(range, steps, strips.complete());
  }

  /** Ends at the first number with one significant digit that shows enough. */
  static Interval defaultRange(Dilations source) {
    int dimension = source.dimension();
    Rational least = LEAST_STEPS.divide(Collections.max(source.breakpoints().rates()));
    Rational enough = Rational.of((long) LEAST_VOLUME * dimension);
    Rational end = Numbers.roundDown(least);
    while (end.compareTo(least) < 0
        || (dimension > 0 && source.volume().multiply(end.pow(dimension)).compareTo(enough) < 0)) {
      CancelledException.throwIfInterrupted();
      end = end.add(Numbers.powerOfTen(Numbers.exponent(end)));
    }
    return Interval.closed(Rational.ZERO, end);
  }
}
