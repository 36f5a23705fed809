package dev.ehrhart.plot;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The cells of a window that a picture looks at: breakpoints, and the open intervals after them.
 *
 * <p>If the window has too many, it takes one from each of some equal strips. So the cost follows
 * the pixels, however many pieces there are.
 *
 * @param window the dilations that are shown
 * @param cells in ascending order; L is constant on each
 * @param complete whether the cells cover the window
 */
record Strips(Interval window, List<Interval> cells, boolean complete) {
  // Up to so many breakpoints, about a dozen for each pixel, are all visited.
  static final BigInteger MAX_BREAKPOINTS = BigInteger.valueOf(10_000);

  static Strips of(Breakpoints breakpoints, Interval window, int count) {
    if (breakpoints.countBetween(window.from(), window.to()).compareTo(MAX_BREAKPOINTS) <= 0) {
      return all(breakpoints, window);
    }
    List<Interval> cells = new ArrayList<>();
    for (Rational cut : sample(breakpoints, window, count)) {
      if (window.contains(cut)) {
        cells.add(Interval.point(cut));
      }
      if (!cut.equals(window.to())) {
        cells.add(
            Interval.of(
                cut, false, Collections.min(List.of(breakpoints.after(cut), window.to())), false));
      }
    }
    return new Strips(window, cells, false);
  }

  static Strips all(Breakpoints breakpoints, Interval window) {
    Cells all = breakpoints.cells(window);
    return new Strips(
        window, IntStream.range(0, all.size()).mapToObj(i -> all.span(i, i)).toList(), true);
  }

  /** Returns one t in each cell. */
  List<Rational> dilations() {
    return cells.stream().map(cell -> Cells.between(cell.from(), cell.to())).toList();
  }

  /** The rates take turns, because the rare breakpoints hold isolated values and large jumps. */
  private static SortedSet<Rational> sample(Breakpoints breakpoints, Interval window, int count) {
    SortedSet<Rational> cuts = new TreeSet<>(List.of(window.from(), window.to()));
    Rational stride = window.to().subtract(window.from()).divide(Rational.of(count));
    // Evenly spaced samples could all meet the same phase of a periodic function.
    Random random = new Random(0);
    for (int i = 0; i < count; i++) {
      Rational start = window.from().add(stride.multiply(Rational.of(i)));
      Rational rate = breakpoints.rates().get(i % breakpoints.rates().size());
      BigInteger first = start.multiply(rate).ceiling();
      BigInteger inside = start.add(stride).multiply(rate).ceiling().subtract(first);
      Rational cut =
          inside.signum() == 0
              ? breakpoints.after(start)
              : Rational.of(
                      first.add(
                          new BigInteger(inside.bitLength() + Integer.SIZE, random).mod(inside)))
                  .divide(rate);
      if (cut.compareTo(window.to()) < 0) {
        cuts.add(cut);
      }
    }
    return cuts;
  }
}
