package dev.ehrhart.algebra;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The passage between L and its step function H.
 *
 * <p>L(r + qd) = Σ_j H(r + jd)·C(q + n − j, n), and H(ℓ) = Σ_i (−1)^i C(n + 1, i)·L(ℓ − id).
 */
public final class Levels {
  private Levels() {}

  /** Returns Σ_j h_j·C(q + n − j, n), for the counts h_0, …, h_n. */
  public static BigInteger value(List<BigInteger> counts, BigInteger q) {
    int n = counts.size() - 1;
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j <= n; j++) {
      if (counts.get(j).signum() != 0) {
        sum =
            sum.add(
                counts
                    .get(j)
                    .multiply(Rationals.binomial(q.add(BigInteger.valueOf((long) n - j)), n)));
      }
    }
    return sum;
  }

  /** Returns L(P,t) from the step function of the closed polytope. */
  public static BigInteger value(StepFunction levels, int dimension, Rational period, Rational t) {
    CancelledException.throwIfInterrupted();
    return value(counts(levels, dimension, period, t.mod(period)), t.divide(period).floor());
  }

  /** Returns H(first), H(first + d), …, H(first + nd). */
  public static List<BigInteger> counts(
      StepFunction levels, int dimension, Rational period, Rational first) {
    BigInteger[] counts = new BigInteger[dimension + 1];
    Rational level = first;
    for (int j = 0; j <= dimension; j++, level = level.add(period)) {
      counts[j] = levels.at(level);
    }
    return List.of(counts);
  }

  /** Returns the counts whose {@link #value} at q = 0, …, n is values[first + q·stride]. */
  public static List<BigInteger> counts(
      List<BigInteger> values, int dimension, int first, int stride) {
    BigInteger[] counts = new BigInteger[dimension + 1];
    Arrays.setAll(counts, q -> values.get(first + q * stride));
    for (int pass = 0; pass <= dimension; pass++) {
      for (int j = dimension; j > 0; j--) {
        counts[j] = counts[j].subtract(counts[j - 1]);
      }
    }
    return List.of(counts);
  }

  /** Returns H from the values of L at the {@link Cells#samples} of n + 1 periods. */
  public static StepFunction fromValues(
      Cells cells, List<BigInteger> values, int dimension, Rational period) {
    StepFunction.Builder levels = StepFunction.builder();
    for (int cell = 0; cell < cells.size(); cell++) {
      CancelledException.throwIfInterrupted();
      Interval interval = cells.span(cell, cell);
      for (BigInteger count : counts(values, dimension, cell, cells.size())) {
        levels.add(interval, count);
        interval = shift(interval, period);
      }
    }
    return levels.build();
  }

  /** Turns the H of P into that of P°, or back, by the correspondence ℓ ↔ (n + 1)d − ℓ. */
  public static StepFunction reflect(StepFunction levels, int dimension, Rational period) {
    Rational top = period.multiply(Rational.of(dimension + 1L));
    return move(
        levels,
        at ->
            Interval.of(
                top.subtract(at.to()),
                at.includesTo(),
                top.subtract(at.from()),
                at.includesFrom()));
  }

  /** Returns ℓ ↦ H(ℓ/factor), for a positive factor. */
  public static StepFunction stretch(StepFunction levels, Rational factor) {
    return factor.equals(Rational.ONE)
        ? levels
        : move(
            levels,
            at ->
                Interval.of(
                    at.from().multiply(factor),
                    at.includesFrom(),
                    at.to().multiply(factor),
                    at.includesTo()));
  }

  /** Returns an interval moved to the right. */
  public static Interval shift(Interval interval, Rational distance) {
    return Interval.of(
        interval.from().add(distance),
        interval.includesFrom(),
        interval.to().add(distance),
        interval.includesTo());
  }

  private static StepFunction move(StepFunction levels, UnaryOperator<Interval> map) {
    StepFunction.Builder moved = StepFunction.builder();
    for (StepFunction.Step step : levels.steps()) {
      CancelledException.throwIfInterrupted();
      moved.add(map.apply(step.interval()), step.value());
    }
    return moved.build();
  }
}
