package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.algebra.numbers.BeyondWords;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one count: each variable is moved to start at 0, and the right sides follow. Two
 * counts with equal numbers are equal, as the interior of a table is to a smaller closed one.
 */
final class Dilation implements Serializable {
  private static final long serialVersionUID = 1L;

  /** For each step, the greatest value of each of its variables. */
  final long[] ranges;

  final long[] sides;

  /** For each step, by how much its variables were moved. */
  final BigInteger[] lows;

  /** Takes the box of one count. Numbers beyond a word are a {@link BeyondWords}. */
  Dilation(Layout layout, Matrix.Box box) {
    int steps = layout.steps.size();
    // An interchange must keep the box, so twins get the least box around theirs.
    lows = new BigInteger[steps];
    BigInteger[] highs = new BigInteger[steps];
    for (int s = 0; s < steps; s++) {
      int leader = layout.leader(s);
      for (int variable : layout.steps.get(s).variables) {
        lows[leader] =
            box.lows
                .get(variable)
                .min(Objects.requireNonNullElse(lows[leader], box.lows.get(variable)));
        highs[leader] =
            box.highs
                .get(variable)
                .max(Objects.requireNonNullElse(highs[leader], box.highs.get(variable)));
      }
    }
    ranges = new long[steps];
    for (int s = 0; s < steps; s++) {
      lows[s] = lows[layout.leader(s)];
      ranges[s] = BeyondWords.word(highs[layout.leader(s)].subtract(lows[s]));
    }
    BigInteger[] shifts = new BigInteger[layout.tails.size()];
    for (int number = 0; number < shifts.length; number++) {
      Tail tail = layout.tails.get(number);
      shifts[number] =
          lows[tail.step]
              .multiply(
                  BigInteger.valueOf(
                      BeyondWords.product(
                          tail.coefficient, layout.steps.get(tail.step).variables.length)))
              .add(tail.next == Tail.NONE ? BigInteger.ZERO : shifts[tail.next]);
    }
    sides = new long[layout.wholeRows.length];
    for (int row = 0; row < sides.length; row++) {
      // An inequality that is idle by far is idle at the largest number too.
      BigInteger side = box.sides.get(row).subtract(shifts[layout.wholeRows[row]]);
      sides[row] =
          Transition.small(BeyondWords.word(side.min(BigInteger.valueOf(Transition.MAX_SIZE))));
    }
  }

  /** Returns the sum of the ranges, which grows with the work. */
  double size() {
    double sum = 0;
    for (long range : ranges) {
      sum += (double) range;
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dilation that
        && Arrays.equals(ranges, that.ranges)
        && Arrays.equals(sides, that.sides);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(ranges) + Arrays.hashCode(sides);
  }
}
