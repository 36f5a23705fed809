package dev.ehrhart.benchmarks;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.List;
import java.util.Random;

/** Compares the chambers of a problem with parameters with single counts, which need none. */
final class ChamberCheck {
  // Of random parameters below this bound, so many are counted. Small ones often lie on a wall.
  private static final int LARGEST_PARAMETER = 60;
  private static final int CHECKED_POINTS = 6;
  private static final int MOST_DRAWS = 1000;

  private ChamberCheck() {}

  static void run(Workload workload) {
    ParametricSet set = workload.reading().parametric().orElseThrow();
    ParametricSum sum = Ehrhart.create().sum(set, Weight.ONE);
    List<Chamber> chambers = sum.integerChambers();
    Random random = new Random(1);
    int nonzero = 0;
    for (int draw = 0; draw < MOST_DRAWS && nonzero < CHECKED_POINTS; draw++) {
      Point point = Point.of(random.longs(set.parameters().size(), 0, LARGEST_PARAMETER).toArray());
      Rational value =
          chambers.stream()
              .filter(chamber -> chamber.contains(point))
              .map(chamber -> chamber.formula().orElseThrow().at(point))
              .reduce(Rational.ZERO, Rational::add);
      if (!value.equals(sum.at(point))) {
        throw new IllegalStateException(
            "the chambers of " + workload.name() + " are wrong at " + point);
      }
      nonzero += value.signum();
    }
    if (nonzero == 0) {
      throw new IllegalStateException(
          "no count of " + workload.name() + " that was tried is positive");
    }
  }
}
