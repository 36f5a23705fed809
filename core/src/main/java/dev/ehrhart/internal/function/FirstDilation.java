package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.algebra.levels.LevelCounts;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Threshold;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds where t &gt; 0 first gives enough lattice points.
 *
 * <p>If P holds the origin, L is monotone and can be searched. Otherwise it is monotone only along
 * each r + dZ, because tP + d·vertex lies in (t + d)P, and every piece is searched on its own. A
 * union may fall at first even there, and is then stepped through until it can only rise.
 */
final class FirstDilation {
  // Up to this many pieces, one table costs less than several rounds of values.
  private static final BigInteger SMALL_TABLE = BigInteger.valueOf(20_000);
  private static final int PROBES = 32;

  private final IntegerFunction function;
  private final BigInteger points;

  private FirstDilation(IntegerFunction function, BigInteger points) {
    this.function = function;
    this.points = points;
  }

  static Optional<Threshold> of(
      IntegerFunction function, boolean isConvex, Supplier<PieceTable> table, BigInteger points) {
    if (points.signum() <= 0) {
      return Optional.of(Threshold.of(Rational.ZERO, false));
    }
    int dimension = function.degree();
    if (dimension < 0 || (dimension == 0 && isConvex && !points.equals(BigInteger.ONE))) {
      return Optional.empty();
    }
    BigInteger pieces = function.discontinuities().pieceBound(function.period());
    FirstDilation search = new FirstDilation(function, points);
    if (pieces.compareTo(SMALL_TABLE) > 0) {
      if (function.discontinuities().holdsOrigin()) {
        return Optional.of(search.bisect());
      }
      function
          .limits()
          .requireCount(
              pieces,
              (isConvex ? "the origin is outside the polytope" : "the set is a union")
                  + ", so L is not monotone and every piece must be searched; the function",
              "pieces");
    }
    return search.scan(table.get());
  }

  private Threshold bisect() {
    Breakpoints breakpoints = function.discontinuities().breakpoints();
    // The answer lies in [low, high], and L(high) is enough.
    Rational low = Rational.ZERO;
    Rational high = null;
    Rational step =
        Rational.of(2)
            .pow(-breakpoints.rates().get(breakpoints.rates().size() - 1).ceiling().bitLength());
    BigInteger few = BigInteger.valueOf(PROBES);
    while (high == null
        || (breakpoints.countBetween(low, high).compareTo(few) > 0
            && high.subtract(low).compareTo(step) > 0)) {
      List<Rational> probes = new ArrayList<>();
      for (int i = 1; i <= PROBES; i++) {
        probes.add(
            high == null
                ? Collections.max(List.of(low, step)).multiply(Rational.of(4).pow(i))
                : low.add(high.subtract(low).multiply(Rational.of(i, PROBES))));
      }
      int enough = firstEnough(probes);
      low = enough > 0 ? probes.get(enough - 1) : low;
      high = enough < PROBES ? probes.get(enough) : null;
    }
    Cells cells = breakpoints.cells(Interval.of(low, false, high, true));
    int cell = firstEnough(cells.samples(Rational.ONE, 1));
    Interval found = cells.span(cell, cell);
    return Threshold.of(found.from(), found.includesFrom());
  }

  private int firstEnough(List<Rational> dilations) {
    List<BigInteger> values = function.at(dilations);
    int index = 0;
    while (index < values.size() && values.get(index).compareTo(points) < 0) {
      index++;
    }
    return index;
  }

  private Optional<Threshold> scan(PieceTable table) {
    Rational period = function.period();
    BigInteger best = null;
    Interval where = null;
    for (int i = 0; i < table.size(); i++) {
      CancelledException.throwIfInterrupted();
      List<BigInteger> counts = table.counts(i);
      Interval piece =
          function.region() == Region.CLOSED
              ? table.interval(i)
              : Cells.shift(table.interval(i), period);
      BigInteger least = piece.to().signum() == 0 ? BigInteger.ONE : BigInteger.ZERO;
      // A later piece wins only in an earlier period.
      Optional<BigInteger> found = leastPeriod(counts, least, best);
      if (found.isPresent()) {
        best = found.get();
        where = piece;
      }
    }
    if (best == null || where == null) {
      return Optional.empty();
    }
    Rational value = where.from().add(period.multiply(Rational.of(best)));
    return Optional.of(Threshold.of(value, where.includesFrom() && value.signum() > 0));
  }

  /** Returns the least q from one number on, and below another, that has enough points. */
  private Optional<BigInteger> leastPeriod(
      List<BigInteger> counts, BigInteger least, @Nullable BigInteger below) {
    for (BigInteger q = least; below == null || q.compareTo(below) < 0; q = q.add(BigInteger.ONE)) {
      if (counts.stream().allMatch(count -> count.signum() >= 0) || risesFrom(counts, q)) {
        // Unless it is constant, it gains a point in each of all but its first few steps.
        boolean reaches =
            below != null
                ? isEnough(counts, below.subtract(BigInteger.ONE))
                : isEnough(counts, q.add(points).add(BigInteger.valueOf(counts.size())));
        return reaches ? Optional.of(bisectPeriods(counts, q)) : Optional.empty();
      }
      if (isEnough(counts, q)) {
        return Optional.of(q);
      }
    }
    return Optional.empty();
  }

  /** A polynomial whose differences at q are all nonnegative never falls after it. */
  private static boolean risesFrom(List<BigInteger> counts, BigInteger q) {
    BigInteger[] differences = new BigInteger[counts.size()];
    Arrays.setAll(differences, i -> LevelCounts.value(counts, q.add(BigInteger.valueOf(i))));
    for (int order = 1; order < differences.length; order++) {
      for (int i = differences.length - 1; i >= order; i--) {
        differences[i] = differences[i].subtract(differences[i - 1]);
      }
    }
    return Arrays.stream(differences).allMatch(difference -> difference.signum() >= 0);
  }

  private BigInteger bisectPeriods(List<BigInteger> counts, BigInteger least) {
    BigInteger low = least;
    BigInteger high = least;
    while (!isEnough(counts, high)) {
      low = high.add(BigInteger.ONE);
      high = low.shiftLeft(1);
    }
    while (low.compareTo(high) < 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (isEnough(counts, middle)) {
        high = middle;
      } else {
        low = middle.add(BigInteger.ONE);
      }
    }
    return high;
  }

  private boolean isEnough(List<BigInteger> counts, BigInteger q) {
    CancelledException.throwIfInterrupted();
    return LevelCounts.value(counts, q).compareTo(points) >= 0;
  }
}
