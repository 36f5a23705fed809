package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.algebra.levels.LevelCounts;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Maximal pieces, held as their counts h_0, …, h_n. The polynomials, which are far larger, are
 * expanded each time that a piece is read.
 */
final class PieceTable extends AbstractList<Piece> implements RandomAccess {
  private final List<Interval> intervals = new ArrayList<>();
  private final List<List<BigInteger>> counts = new ArrayList<>();
  private final Function<List<BigInteger>, List<Polynomial>> expansion;

  private PieceTable(Function<List<BigInteger>, List<Polynomial>> expansion) {
    this.expansion = expansion;
  }

  /** Cuts a whole period wherever the step function changes. */
  static PieceTable of(IntegerFunction function, StepFunction levels) {
    Region region = function.region();
    int dimension = function.degree();
    Rational period = function.period();
    Rational offset = offset(period, region);
    List<Layer> layers = Layer.split(levels, dimension, remainders(period, region), offset);
    List<Rational> cuts = new ArrayList<>();
    for (Layer layer : layers) {
      cuts.addAll(layer.ends());
    }
    Cells cells = Cells.of(remainders(period, region), cuts);
    PieceTable table = new PieceTable(function.expansion(period, region));
    table.append(
        cells,
        cell -> {
          BigInteger[] counts = new BigInteger[layers.size()];
          for (int j = 0; j < counts.length; j++) {
            counts[j] = layers.get(j).advanceTo(cells.start(cell), !cells.isPoint(cell));
          }
          return Arrays.asList(counts);
        });
    return table;
  }

  /** Returns the t whose values give the pieces of a window of at most one period. */
  static List<Rational> samples(IntegerFunction function, Interval window) {
    Rational period = function.period();
    Breakpoints breakpoints = function.discontinuities().breakpoints();
    function
        .limits()
        .requireCount(
            breakpoints.countBetween(window.from(), window.to()).shiftLeft(1),
            "the range",
            "pieces");
    List<Rational> samples = new ArrayList<>();
    for (Interval run : remaindersOf(window, period, function.region())) {
      samples.addAll(
          breakpoints
              .cells(Cells.shift(run, offset(period, function.region())))
              .samples(period, function.degree() + 1));
    }
    return samples;
  }

  /** Cuts only the remainders of a window of at most one period, from values of L. */
  static PieceTable of(IntegerFunction function, Interval window) {
    return of(function, window, function.at(samples(function, window)));
  }

  /** The same, from the values at the {@link #samples}. */
  static PieceTable of(IntegerFunction function, Interval window, List<BigInteger> values) {
    Region region = function.region();
    int dimension = function.degree();
    Rational period = function.period();

    PieceTable table = new PieceTable(function.expansion(period, region));
    int start = 0;
    for (Interval run : remaindersOf(window, period, region)) {
      Cells cells = function.discontinuities().breakpoints().cells(run);
      int first = start;
      table.append(
          cells, cell -> LevelCounts.fromValues(values, dimension, first + cell, cells.size()));
      start += cells.size() * (dimension + 1);
    }
    return table;
  }

  /** Returns [0, d) or (−d, 0]. */
  static Interval remainders(Rational period, Region region) {
    return region == Region.CLOSED
        ? Interval.of(Rational.ZERO, true, period, false)
        : Interval.of(period.negate(), false, Rational.ZERO, true);
  }

  /** Tells whether the t of a window have every remainder. */
  static boolean coversPeriod(Interval window, Rational period) {
    int order = window.to().subtract(window.from()).compareTo(period);
    return order > 0 || (order == 0 && (window.includesFrom() || window.includesTo()));
  }

  Interval interval(int index) {
    return intervals.get(index);
  }

  List<BigInteger> counts(int index) {
    return counts.get(index);
  }

  @Override
  public Piece get(int index) {
    CancelledException.throwIfInterrupted();
    return Piece.of(intervals.get(index), expansion.apply(counts.get(index)));
  }

  @Override
  public int size() {
    return intervals.size();
  }

  /**
   * The binomials are independent, so neighbours have equal polynomials just if they have equal
   * counts.
   */
  private void append(Cells cells, IntFunction<List<BigInteger>> countsOf) {
    int first = 0;
    List<BigInteger> current = countsOf.apply(0);
    for (int cell = 1; cell <= cells.size(); cell++) {
      CancelledException.throwIfInterrupted();
      List<BigInteger> next = cell < cells.size() ? countsOf.apply(cell) : current;
      if (cell == cells.size() || !next.equals(current)) {
        intervals.add(cells.span(first, cell - 1));
        counts.add(current);
        first = cell;
        current = next;
      }
    }
  }

  /** Returns the level of h_0 less the remainder. */
  private static Rational offset(Rational period, Region region) {
    return region == Region.CLOSED ? Rational.ZERO : period;
  }

  /** Returns the one or two runs of remainders that a short window has, in ascending order. */
  static List<Interval> remaindersOf(Interval window, Rational period, Region region) {
    Interval all = remainders(period, region);
    Rational start = period.multiply(Rational.of(window.from().divide(period).floor()));
    List<Interval> runs = new ArrayList<>();
    for (int turns = 2; turns >= 0; turns--) {
      Interval moved = Cells.shift(window, start.add(period.multiply(Rational.of(turns))).negate());
      Rational from = Collections.max(List.of(moved.from(), all.from()));
      Rational to = Collections.min(List.of(moved.to(), all.to()));
      boolean includesFrom = moved.contains(from) && all.contains(from);
      if (from.compareTo(to) < 0 || includesFrom) {
        runs.add(Interval.of(from, includesFrom, to, moved.contains(to) && all.contains(to)));
      }
    }
    return runs;
  }
}
