package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** One period of a step function, r ↦ H(r + jd), which is read once from left to right. */
final class Layer {
  private final List<Interval> intervals = new ArrayList<>();
  private final List<BigInteger> values = new ArrayList<>();
  private final Interval range;
  private int next;

  private Layer(Interval range) {
    this.range = range;
  }

  /** Cuts H into n + 1 layers over the remainders, where layer 0 starts at level r + offset. */
  static List<Layer> split(
      StepFunction levels, int dimension, Interval remainders, Rational offset) {
    List<StepFunction.Step> steps = levels.steps();
    List<Layer> layers = new ArrayList<>();
    Rational period = remainders.to().subtract(remainders.from());
    int first = 0;
    for (Rational shift = offset.negate();
        layers.size() <= dimension;
        shift = shift.subtract(period)) {
      Layer layer = new Layer(remainders);
      for (int i = first; i < steps.size(); i++) {
        CancelledException.throwIfInterrupted();
        Interval moved = Cells.shift(steps.get(i).interval(), shift);
        if (moved.from().compareTo(remainders.to()) > 0) {
          break;
        }
        layer.intervals.add(moved);
        layer.values.add(steps.get(i).value());
        first += moved.to().compareTo(remainders.to()) < 0 ? 1 : 0;
      }
      layers.add(layer);
    }
    return layers;
  }

  /** Returns the remainders at which the layer may change, in ascending order. */
  List<Rational> ends() {
    List<Rational> ends = new ArrayList<>();
    for (Interval interval : intervals) {
      addEnd(ends, interval.from());
      addEnd(ends, interval.to());
    }
    return ends;
  }

  /** Returns the value at a remainder, or just after it. No call may lie left of an earlier one. */
  BigInteger advanceTo(Rational r, boolean after) {
    for (; next < intervals.size(); next++) {
      Interval interval = intervals.get(next);
      int end = r.compareTo(interval.to());
      if (end < 0 || (end == 0 && !after && interval.includesTo())) {
        int start = r.compareTo(interval.from());
        return start > 0 || (start == 0 && (after || interval.includesFrom()))
            ? values.get(next)
            : BigInteger.ZERO;
      }
    }
    return BigInteger.ZERO;
  }

  private void addEnd(List<Rational> ends, Rational end) {
    if ((ends.isEmpty() || !ends.get(ends.size() - 1).equals(end)) && range.contains(end)) {
      ends.add(end);
    }
  }
}
