package dev.ehrhart.conformance.plugins;

import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.backend.bruteforce.BruteForceCounter;
import dev.ehrhart.spi.DeterminedSetCounter;

/** Deliberately wrong: an I_b that starts at a fraction loses its lower end. */
public final class OffByAnEnd implements DeterminedSetCounter {
  @Override
  public String name() {
    return "off-by-an-end";
  }

  @Override
  public StepFunction count(Simplex simplex, Rational period) {
    StepFunction.Builder sum = StepFunction.builder();
    for (var point : new BruteForceCounter().points(simplex, period).orElseThrow()) {
      Interval right = point.levels();
      boolean kept = right.isPoint() || right.from().isInteger();
      sum.add(kept ? right : Interval.of(right.from(), false, right.to(), right.includesTo()));
    }
    return sum.build();
  }
}
