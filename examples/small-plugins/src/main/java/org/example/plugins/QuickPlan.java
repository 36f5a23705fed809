package org.example.plugins;

import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import java.util.function.Supplier;

/** A plan that is known to be short, and so gives no job to the runner. */
record QuickPlan<R>(String method, double seconds, Supplier<R> work) implements Plan<R> {
  @Override
  public double estimateSeconds(double enough) {
    return seconds;
  }

  @Override
  public R run(Runner runner) {
    return work.get();
  }
}
