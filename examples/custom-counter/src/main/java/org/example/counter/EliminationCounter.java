package org.example.counter;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Solves for u once, by Gaussian elimination, and then tries each lattice point b of a box. */
public final class EliminationCounter implements DeterminedSetCounter {
  /** ServiceLoader needs this constructor. */
  public EliminationCounter() {}

  @Override
  public String name() {
    return "elimination";
  }

  @Override
  public StepFunction count(Simplex simplex, Rational period) {
    Weights weights = new Weights(simplex, period);
    StepFunction.Builder sum = StepFunction.builder();
    search(simplex, period, new ArrayList<>(), b -> weights.levels(b).ifPresent(sum::add));
    return sum.build();
  }

  @Override
  public OptionalDouble estimateSeconds(Simplex simplex, Rational period) {
    double points = 1;
    for (int i = 0; i < simplex.ambientDimension(); i++) {
      points *= end(simplex, period, i, 1).subtract(end(simplex, period, i, -1)).doubleValue() + 1;
    }
    return OptionalDouble.of(1e-3 + 1e-5 * points);
  }

  private static void search(
      Simplex simplex, Rational period, List<Rational> start, Consumer<Point> action) {
    CancelledException.throwIfInterrupted();
    int i = start.size();
    if (i == simplex.ambientDimension()) {
      action.accept(Point.of(start));
      return;
    }
    Rational last = end(simplex, period, i, 1);
    for (Rational x = end(simplex, period, i, -1); x.compareTo(last) <= 0; ) {
      start.add(x);
      search(simplex, period, start, action);
      start.remove(i);
      x = x.add(Rational.ONE);
    }
  }

  /** Returns how far coordinate i of Σ u_j·α_j reaches in the direction of a sign. */
  private static Rational end(Simplex simplex, Rational period, int i, int sign) {
    return simplex.vertices().stream()
        .map(vertex -> vertex.get(i).multiply(period))
        .filter(coordinate -> coordinate.signum() == sign)
        .reduce(Rational.ZERO, Rational::add);
  }
}
