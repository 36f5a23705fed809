package dev.ehrhart.algebra.levels;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The paper's H, the h*-vector with a real index: for a simplex, H(ℓ) = #D(σ,ℓ) is the size of the
 * determined set at the level ℓ. It holds all of L, and H(ℓ) = Σ_i (−1)^i C(n + 1, i)·L(ℓ − id).
 *
 * @param steps H itself, which is zero outside [0, (n + 1)d]
 * @param dimension n
 * @param period d
 * @param region whether this counts D, for P, or D̄, for P°
 */
public record LevelFunction(StepFunction steps, int dimension, Rational period, Region region) {
  /** Takes the H of a closed polytope. */
  public static LevelFunction of(StepFunction steps, Polytope polytope) {
    return new LevelFunction(steps, polytope.dimension(), polytope.period(), Region.CLOSED);
  }

  /** Returns the H of a closed polytope from L at the {@link Cells#samples} of n + 1 periods. */
  public static LevelFunction fromValues(
      Cells cells, List<BigInteger> values, int dimension, Rational period) {
    StepFunction.Builder steps = StepFunction.builder();
    for (int cell = 0; cell < cells.size(); cell++) {
      CancelledException.throwIfInterrupted();
      Interval interval = cells.span(cell, cell);
      for (BigInteger count : LevelCounts.fromValues(values, dimension, cell, cells.size())) {
        steps.add(interval, count);
        interval = Cells.shift(interval, period);
      }
    }
    return new LevelFunction(steps.build(), dimension, period, Region.CLOSED);
  }

  /** Returns L at each t, by the paper's binomial formulas. */
  public List<BigInteger> values(List<Rational> dilations) {
    List<BigInteger> values = new ArrayList<>(dilations.size());
    for (Rational t : dilations) {
      CancelledException.throwIfInterrupted();
      // The remainder lies in [0, d) for P, and in (0, d] for P°.
      BigInteger q =
          region == Region.CLOSED
              ? t.divide(period).floor()
              : t.divide(period).ceiling().subtract(BigInteger.ONE);
      BigInteger[] counts = new BigInteger[dimension + 1];
      Rational level = t.subtract(period.multiply(Rational.of(q)));
      for (int j = 0; j <= dimension; j++, level = level.add(period)) {
        counts[j] = steps.at(level);
      }
      values.add(LevelCounts.value(List.of(counts), q));
    }
    return values;
  }

  /** Turns the H of P into that of P°, or back, by the correspondence ℓ ↔ (n + 1)d − ℓ. */
  public LevelFunction reflect() {
    Rational top = period.multiply(Rational.of(dimension + 1L));
    return new LevelFunction(
        move(
            at ->
                Interval.of(
                    top.subtract(at.to()),
                    at.includesTo(),
                    top.subtract(at.from()),
                    at.includesFrom())),
        dimension,
        period,
        region == Region.CLOSED ? Region.INTERIOR : Region.CLOSED);
  }

  /** Returns the H of the polytope divided by a positive factor, which is ℓ ↦ H(ℓ/factor). */
  public LevelFunction stretch(Rational factor) {
    if (factor.equals(Rational.ONE)) {
      return this;
    }
    return new LevelFunction(
        move(
            at ->
                Interval.of(
                    at.from().multiply(factor),
                    at.includesFrom(),
                    at.to().multiply(factor),
                    at.includesTo())),
        dimension,
        period.multiply(factor),
        region);
  }

  private StepFunction move(UnaryOperator<Interval> map) {
    StepFunction.Builder moved = StepFunction.builder();
    for (StepFunction.Step step : steps.steps()) {
      CancelledException.throwIfInterrupted();
      moved.add(map.apply(step.interval()), step.value());
    }
    return moved.build();
  }
}
