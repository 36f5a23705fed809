package dev.ehrhart.algebra;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import java.math.BigInteger;

/**
 * A step function under construction, as jumps at levels. They may be added in any order, as long
 * as they cancel in the end.
 */
public final class Jumps {
  // Each jump is a step up to an arbitrary end, where all of them cancel.
  private final StepFunction.Builder sum = StepFunction.builder();
  private final Rational end;

  /** Takes a level beyond all jumps. */
  public Jumps(Rational end) {
    this.end = end;
  }

  /** Adds a jump on reaching a level or, if {@code after}, on leaving it. */
  public void add(Rational level, boolean after, BigInteger size) {
    CancelledException.throwIfInterrupted();
    sum.add(Interval.of(level, !after, end, false), size);
  }

  public StepFunction build() {
    return sum.build();
  }
}
