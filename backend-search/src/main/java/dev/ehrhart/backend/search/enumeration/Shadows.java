package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Projects the last coordinates away for as long as the rows stay few (Fourier and Motzkin).
 *
 * <p>A sum of rows is dropped if it uses more of them than one for each coordinate that it
 * eliminates and one more, or all that another sum uses (Chernikov's rules).
 */
final class Shadows {
  // About as many rows as can be looked at in the time of a small linear program.
  private static final int MAX_ROWS = 200;
  private static final int MAX_PAIRS = 10_000;

  private record Sum(IntVector row, BitSet used) {}

  private Shadows() {}

  /** Returns the rows that bound each of the last coordinates, as {@link Body} holds them. */
  static List<List<IntVector>> of(List<IntVector> rows, int n) {
    List<Sum> sums = new ArrayList<>();
    for (IntVector row : rows) {
      BitSet used = new BitSet();
      used.set(sums.size());
      sums.add(new Sum(row, used));
    }
    List<List<IntVector>> shadows = new ArrayList<>();
    for (int level = n - 1; sums != null; level--) {
      List<Sum> next = level == 0 ? null : eliminate(sums, level, n - level);
      Set<IntVector> bounds = new LinkedHashSet<>();
      for (Sum sum : sums) {
        // A given row without this coordinate is checked here if no earlier shadow has it.
        if (sum.row.signum(level) != 0 || (next == null && sum.used.cardinality() == 1)) {
          bounds.add(sum.row);
        }
      }
      shadows.add(0, List.copyOf(bounds));
      sums = next;
    }
    return shadows;
  }

  private static @Nullable List<Sum> eliminate(List<Sum> sums, int level, int eliminated) {
    List<Sum> lower = new ArrayList<>();
    List<Sum> upper = new ArrayList<>();
    List<Sum> next = new ArrayList<>();
    for (Sum sum : sums) {
      int sign = sum.row.signum(level);
      (sign > 0 ? lower : sign < 0 ? upper : next).add(sum);
    }
    if ((long) lower.size() * upper.size() > MAX_PAIRS) {
      return null;
    }
    for (Sum low : lower) {
      Budget.spend(50L * upper.size());
      for (Sum high : upper) {
        BitSet used = (BitSet) low.used.clone();
        used.or(high.used);
        if (used.cardinality() <= eliminated + 1 && countWithin(sums, used) == 2) {
          BigInteger factor = high.row.get(level).negate();
          IntVector row = low.row.combine(factor, low.row.get(level), high.row, Divisor.ONE);
          if (!row.slice(0, level).isZero()) {
            next.add(new Sum(row.primitive(), used));
          }
          if (next.size() > Math.max(MAX_ROWS, sums.size())) {
            return null;
          }
        }
      }
    }
    return next;
  }

  private static int countWithin(List<Sum> sums, BitSet used) {
    Budget.spend(5L * sums.size());
    BitSet others = (BitSet) used.clone();
    int count = 0;
    others.flip(0, used.length());
    for (Sum sum : sums) {
      count += sum.used.length() <= used.length() && !sum.used.intersects(others) ? 1 : 0;
    }
    return count;
  }
}
