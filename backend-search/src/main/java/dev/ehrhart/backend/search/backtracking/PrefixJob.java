package dev.ehrhart.backend.search.backtracking;

import dev.ehrhart.algebra.jobs.Identity;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Counts a formula. A unit is one choice of values for its first variables. */
final class PrefixJob implements Job<long[]> {
  private static final long serialVersionUID = 1L;
  private static final String COUNT = "count";
  private static final double STEPS_PER_UNIT = 1e7;
  private static final double MAX_UNITS = 1e5;

  private final Formula formula;
  private final transient Model model;
  private final int length;
  private final long units;

  PrefixJob(Model model, Formula formula, TreeSample sample) {
    this.model = model;
    this.formula = formula;
    int depth = 0;
    while (depth + 1 < model.variables()
        && sample.nodes[depth] < sample.steps / STEPS_PER_UNIT
        && sample.nodes[depth + 1] <= MAX_UNITS) {
      depth++;
    }
    length = depth;
    units = Math.max(1, Math.round(sample.nodes[depth]));
  }

  BigInteger count(Runner runner) {
    List<BigInteger> sum = runner.run(this).get(COUNT);
    return sum.isEmpty() ? BigInteger.ZERO : sum.get(0);
  }

  @Override
  public Tally run(long[] prefix) {
    int last = formula.lower.length - 1;
    if (last < 0) {
      return Tally.empty().add(COUNT, 1);
    }
    Tally tally = Tally.empty();
    long count = 0;
    for (Walk walk = new Walk(formula, prefix); walk.next(last); ) {
      count += walk.choices(last);
      if (count > Long.MAX_VALUE / 2) {
        tally.add(COUNT, count);
        count = 0;
      }
    }
    return tally.add(COUNT, count);
  }

  @Override
  public String phase() {
    return Backtracking.METHOD;
  }

  @Override
  public String fingerprint() {
    return "backtracking 1 "
        + length
        + " "
        + Identity.of(model.formula())
        + Arrays.toString(formula.lower)
        + Arrays.toString(formula.upper);
  }

  @Override
  public Stream<long[]> units() {
    return new Walk(formula, new long[0]).stream(length);
  }

  @Override
  public long estimatedUnits() {
    return units;
  }
}
