package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.function.Function;

/**
 * A place in the search tree, whose level k chooses the coordinate y_k. It is used by one thread,
 * and is not used again after an exception.
 *
 * <p>A level is opened once all earlier ones are fixed. Its range holds every value that leads to a
 * point. The range of the last level holds nothing else.
 */
abstract sealed class TreeCursor permits FloatCursor, ExactCursor {
  /** What {@link #open} gives for any larger number of values. */
  static final long MANY = 1L << 61;

  private static final long STEPS_PER_REPORT = 1 << 16;

  final CentredDilation dilation;
  private final ExactBounds exact;
  private long steps;
  private long reported;

  TreeCursor(CentredDilation dilation) {
    this.dilation = dilation;
    exact = new ExactBounds(dilation);
  }

  /** Finds the range of a level, and returns its size, or {@link #MANY}. */
  abstract long open(int level);

  /** Chooses the value of an open level, counted from the start of its range. */
  abstract void fix(int level, long offset);

  /** Returns the value of an open level at an offset. */
  abstract BigInteger value(int level, long offset);

  /** Returns the size of an open level's range. */
  abstract BigInteger size(int level);

  /** Returns the work so far. */
  final long steps() {
    return steps;
  }

  final void spend(long more) {
    steps += more;
    if (steps - reported > STEPS_PER_REPORT) {
      Budget.spend(steps - reported);
      reported = steps;
    }
  }

  /** Asks for exact bounds, and counts the steps that they report. */
  final IntegerRange exactly(Function<ExactBounds, IntegerRange> question) {
    Budget meter = new Budget(Double.POSITIVE_INFINITY);
    IntegerRange range = meter.cover(() -> question.apply(exact));
    steps += meter.spent();
    reported += meter.spent();
    return range;
  }
}
