package dev.ehrhart.backend.bruteforce;

import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.Availability;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Algorithm 1 of Cao and Chen (arXiv 2605.10514): finds I_b for every lattice point b of a box, and
 * adds up their indicator functions. The cost is the size of the box.
 */
public final class BruteForceCounter implements DeterminedSetCounter {

  /** Makes the counter. */
  public BruteForceCounter() {}

  @Override
  public String name() {
    return "bruteforce";
  }

  @Override
  public Availability availability() {
    return Availability.available("Algorithm 1 of the paper, over the whole search box");
  }

  @Override
  public StepFunction count(Simplex simplex, Rational period) {
    StepFunction.Builder sum = StepFunction.builder();
    search(simplex, period, found -> sum.add(found.levels()));
    return sum.build();
  }

  @Override
  public Optional<List<DeterminedPoint>> points(Simplex simplex, Rational period) {
    List<DeterminedPoint> points = new ArrayList<>();
    search(simplex, period, points::add);
    return Optional.of(points);
  }

  @Override
  public OptionalDouble estimateSeconds(Simplex simplex, Rational period) {
    return OptionalDouble.of(CostModel.search(simplex, new SearchBox(simplex, period).size()));
  }

  private static void search(Simplex simplex, Rational period, Consumer<DeterminedPoint> action) {
    LevelsOfPoint levels = new LevelsOfPoint(simplex, period);
    new SearchBox(simplex, period)
        .forEach(b -> levels.of(b).ifPresent(found -> action.accept(DeterminedPoint.of(b, found))));
  }
}
