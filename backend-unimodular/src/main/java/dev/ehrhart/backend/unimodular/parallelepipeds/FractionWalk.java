package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PackedWalk;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.util.Arrays;

/**
 * Counts the points of middling parallelepipeds by height, if all n rays have height 1.
 *
 * <p>A coordinate a is held as the fraction (a + 1/2)/D in the 32 bits of an int, which wraps when
 * the coordinate does. So point k of a run is start + k·step, with no table and no comparison, in
 * loops that the compiler turns into vector instructions. The result is exact: rounding moves a
 * fraction by less than k + 1 units, and it lies 2^31/D units from the nearest wrap.
 *
 * <p>The two halves of a run go side by side. They share the products, and one increment counts a
 * point of each.
 */
final class FractionWalk {
  private static final int RUN = 1 << 11;

  /** The most points for which a run is exact. */
  static final int MAX_SIZE = (1 << (Integer.SIZE - 2)) / RUN;

  // A sum of fractions takes half an int, with this many bits before the point and after it.
  private static final int WHOLE = 5;
  private static final int POINT = Short.SIZE - WHOLE;
  private static final int CUT = Integer.SIZE - POINT;
  private static final int HEIGHTS = 1 << WHOLE;
  // The coordinates of one loop. The compiler leaves longer loops alone.
  private static final int GROUP = 3;
  // So many columns are tried as a generator.
  private static final int TRIES = 8;
  // A shorter run does not repay its divisions.
  private static final int MIN_CYCLE = 8;

  private final int rank;
  private final long[] histogram;
  private final int[] indices = new int[RUN];
  private final int[] sums = new int[RUN];
  private final long[] tallies = new long[HEIGHTS * HEIGHTS];
  // The coordinates of a run, and their fractions. Those beyond the rank stay 0.
  private final long[] first;
  private final long[] step;
  private final int[] starts;
  private final int[] middles;
  private final int[] steps;

  /** Takes a histogram with an entry for each height from 0 to the rank. */
  FractionWalk(long[] histogram) {
    this.histogram = histogram;
    rank = histogram.length - 1;
    first = new long[rank];
    step = new long[rank];
    starts = new int[rank + GROUP];
    middles = new int[rank + GROUP];
    steps = new int[rank + GROUP];
    Arrays.setAll(indices, k -> k);
  }

  static boolean suits(int rank, double size) {
    return rank < HEIGHTS && size <= MAX_SIZE;
  }

  static boolean suits(Cosets cosets) {
    return suits(cosets.rank(), (double) cosets.size())
        && cosets.order(longestDigit(cosets)) >= MIN_CYCLE;
  }

  /**
   * Adds the present simplex of a walk if one of some columns generates its group, and tells
   * whether it did. The points wait for {@link #flush}.
   */
  boolean addIfCyclic(PackedWalk simplex, int[] columns, Offset offset) {
    int size = simplex.determinant();
    for (int i = 0; i < Math.min(TRIES, columns.length); i++) {
      simplex.column(columns[i], step);
      long common = size;
      for (int j = 0; j < rank && common > 1; j++) {
        common = Words.gcd(common, step[j] % common);
      }
      if (common == 1) {
        addLine(size, offset.steps(), size, offset.rest());
        return true;
      }
    }
    return false;
  }

  /** Adds a whole group, in lines along its longest digit. */
  void add(Cosets cosets, Offset offset) {
    int digit = longestDigit(cosets);
    long length = cosets.order(digit);
    long below = 1;
    for (int j = 0; j < rank; j++) {
      step[j] = cosets.generator(digit, j);
      below *= j < digit ? cosets.order(j) : 1;
    }
    for (long line = 0; line < cosets.size() / length; line++) {
      cosets.point(line / below * below * length + line % below, first);
      for (int j = 0; j < rank; j++) {
        first[j] += offset.steps()[j];
      }
      addLine(cosets.size(), first, (int) length, offset.rest());
    }
  }

  void flush() {
    for (int early = 0; early <= rank; early++) {
      for (int late = 0; late <= rank; late++) {
        histogram[early] += tallies[late * HEIGHTS + early];
        histogram[late] += tallies[late * HEIGHTS + early];
      }
    }
    Arrays.fill(tallies, 0);
  }

  private static int longestDigit(Cosets cosets) {
    int longest = 0;
    for (int i = 1; i < cosets.rank(); i++) {
      longest = cosets.order(i) > cosets.order(longest) ? i : longest;
    }
    return longest;
  }

  /** Takes coordinates below 2^30 in size, which need not be reduced. */
  private void addLine(long size, long[] from, int length, long rest) {
    CostModel.spend(CostModel.fractionWalk(length, rank));
    for (int j = 0; j < rank; j++) {
      steps[j] = (int) ((step[j] << Integer.SIZE) / size);
    }
    // This takes the halves off again, and rounds to the nearest height.
    int constant = (int) (((2 * rest - rank) << (POINT - 1)) / size) + (1 << (POINT - 1));
    for (int done = 0; done < length; done += 2 * RUN) {
      int count = Math.min(2 * RUN, length - done);
      int half = (count + 1) / 2;
      place(starts, size, from, done);
      place(middles, size, from, done + half);
      Arrays.fill(sums, 0, half, (constant & 0xFFFF) * 0x10001);
      for (int j = 0; j < rank; j += GROUP) {
        addGroup(j, half);
      }
      tally(count / 2);
      if (count % 2 == 1) {
        histogram[(char) sums[half - 1] >>> POINT]++;
      }
    }
  }

  private void place(int[] fractions, long size, long[] from, int index) {
    for (int j = 0; j < rank; j++) {
      long coordinate = index == 0 ? from[j] : (from[j] + index * step[j]) % size;
      fractions[j] = (int) (((2 * coordinate + 1) << (Integer.SIZE - 1)) / size);
    }
  }

  private void addGroup(int j, int count) {
    int[] sum = sums;
    int[] index = indices;
    int a = starts[j];
    int b = starts[j + 1];
    int c = starts[j + 2];
    int laterA = middles[j];
    int laterB = middles[j + 1];
    int laterC = middles[j + 2];
    int stepA = steps[j];
    int stepB = steps[j + 1];
    int stepC = steps[j + 2];
    for (int i = 0; i < count; i++) {
      int x = index[i] * stepA;
      int y = index[i] * stepB;
      int z = index[i] * stepC;
      int early = ((a + x) >>> CUT) + ((b + y) >>> CUT) + ((c + z) >>> CUT);
      int late = ((laterA + x) >>> CUT) + ((laterB + y) >>> CUT) + ((laterC + z) >>> CUT);
      sum[i] += early + (late << Short.SIZE);
    }
  }

  private void tally(int count) {
    for (int i = 0; i < count; i++) {
      tallies[(sums[i] >>> (Short.SIZE + POINT)) * HEIGHTS + ((char) sums[i] >>> POINT)]++;
    }
  }
}
