package dev.ehrhart.backend.search.backtracking;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Point;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Plan;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives one variable after another each value under which every condition may still hold. The cost
 * follows the number of points, and not that of the alternatives.
 */
public final class Backtracking {
  public static final String METHOD = "backtracking";
  private static final double STEPS_PER_COORDINATE = 50;

  private final Model model;
  private final Lazy<Optional<Formula>> formula;
  private final Lazy<TreeSample> sample = new Lazy<>(() -> new TreeSample(formula()));

  public Backtracking(Model model) {
    this.model = model;
    formula = new Lazy<>(() -> Formula.of(model));
  }

  public Plan<BigInteger> count() {
    return Plans.of(
        METHOD,
        enough -> sample.get().steps / Budget.STEPS_PER_SECOND,
        runner -> new PrefixJob(model, formula(), sample.get()).count(runner));
  }

  public Plan<Stream<Point>> points() {
    int variables = model.variables();
    return Plans.of(
        METHOD,
        enough ->
            (sample.get().steps + STEPS_PER_COORDINATE * variables * sample.get().nodes[variables])
                / Budget.STEPS_PER_SECOND,
        runner -> new Walk(formula(), new long[0]).stream(variables).map(Point::of));
  }

  private Formula formula() {
    return formula
        .get()
        .orElseThrow(() -> new BackendUnavailableException("backtracking needs sums below 2^60"));
  }
}
