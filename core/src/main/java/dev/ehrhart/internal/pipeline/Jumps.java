package dev.ehrhart.internal.pipeline;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import java.math.BigInteger;

/**
 * A step function under construction, as jumps at levels. They may be added in any order, as long
 * as they cancel in the end.
 */
final class Jumps {
  // Each jump is a step up to an arbitrary end, where all of them cancel.
  private final StepFunction.Builder sum = StepFunction.builder();
  private final Rational end;

  /** Takes a level beyond all jumps. */
  Jumps(Rational end) {
    this.end = end;
  }

  /** Adds a jump on reaching a level or, if {@code after}, on leaving it. */
  void add(Rational level, boolean after, BigInteger size) {
    CancelledException.throwIfInterrupted();
    sum.add(Interval.of(level, !after, end, false), size);
  }

  StepFunction build() {
    return sum.build();
  }
}
