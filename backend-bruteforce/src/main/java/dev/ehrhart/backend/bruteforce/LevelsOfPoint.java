package dev.ehrhart.backend.bruteforce;

import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The two cases of Algorithm 1, which give I_b = {Σ u_j : Au = b, u in the half-open cube}. The
 * columns of A are the vertices, and B is A with a row of ones below it.
 */
final class LevelsOfPoint {
  private final Simplex simplex;
  private final Rational period;
  private final RationalMatrix matrix;
  private final boolean independent;
  // The left inverse of A if the vertices are linearly independent, and of B otherwise.
  private final RationalMatrix inverse;
  // Otherwise u moves by this much per unit of level: it is the last column of that inverse.
  private final Point slope;

  LevelsOfPoint(Simplex simplex, Rational period) {
    this.simplex = simplex;
    this.period = period;
    int columns = simplex.dimension() + 1;
    matrix = RationalMatrix.ofRows(simplex.vertices(), simplex.ambientDimension()).transpose();
    independent = matrix.rank() == columns;
    if (independent) {
      inverse = matrix.leftInverse();
      slope = Point.of(new long[columns]);
    } else {
      List<Point> rows = new ArrayList<>(matrix.rows());
      rows.add(Point.of(Collections.nCopies(columns, Rational.ONE)));
      inverse = RationalMatrix.ofRows(rows, columns).leftInverse();
      slope = inverse.transpose().rows().get(simplex.ambientDimension());
    }
  }

  /** Returns I_b, unless it is empty. */
  Optional<Interval> of(Point b) {
    Point u = inverse.times(independent ? b : atLevelZero(b));
    Optional<Interval> levels = independent ? onlyLevel(u) : solveForLevel(u);
    // A left inverse gives some u for every b, but it solves Au = b only in the column space.
    return levels.filter(found -> matrix.times(u).equals(b));
  }

  /** Rank n + 1: there is one u, and so at most one level. */
  private Optional<Interval> onlyLevel(Point u) {
    Rational level = Rational.ZERO;
    for (int j = 0; j < u.dimension(); j++) {
      if (!inRange(j, u.get(j))) {
        return Optional.empty();
      }
      level = level.add(u.get(j));
    }
    return Optional.of(Interval.point(level));
  }

  /** Rank n: each u_j + slope_j·ℓ must be in range, and the intervals of such ℓ are intersected. */
  private Optional<Interval> solveForLevel(Point u) {
    List<Interval> conditions = new ArrayList<>();
    for (int j = 0; j < u.dimension(); j++) {
      if (slope.get(j).signum() != 0) {
        Rational atZero = u.get(j).negate().divide(slope.get(j));
        Rational atPeriod = period.subtract(u.get(j)).divide(slope.get(j));
        boolean removed = simplex.isRemoved(j);
        conditions.add(
            slope.get(j).signum() > 0
                ? Interval.of(atZero, !removed, atPeriod, removed)
                : Interval.of(atPeriod, removed, atZero, !removed));
      } else if (!inRange(j, u.get(j))) {
        return Optional.empty();
      }
    }
    // The slopes add up to 1, so there is a condition.
    return intersection(conditions);
  }

  private static Optional<Interval> intersection(List<Interval> intervals) {
    Rational from = Collections.max(intervals.stream().map(Interval::from).toList());
    Rational to = Collections.min(intervals.stream().map(Interval::to).toList());
    boolean includesFrom = intervals.stream().allMatch(interval -> interval.contains(from));
    boolean includesTo = intervals.stream().allMatch(interval -> interval.contains(to));
    return from.compareTo(to) < 0 || includesFrom
        ? Optional.of(Interval.of(from, includesFrom, to, includesTo))
        : Optional.empty();
  }

  private boolean inRange(int j, Rational value) {
    return simplex.isRemoved(j)
        ? value.signum() > 0 && value.compareTo(period) <= 0
        : value.signum() >= 0 && value.compareTo(period) < 0;
  }

  private static Point atLevelZero(Point b) {
    List<Rational> extended = new ArrayList<>(b.coordinates());
    extended.add(Rational.ZERO);
    return Point.of(extended);
  }
}
