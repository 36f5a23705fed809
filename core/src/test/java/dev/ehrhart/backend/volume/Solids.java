package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Polytopes and planners for the tests of volumes. */
final class Solids {
  private Solids() {}

  static Planner planner(Execution execution) {
    return Planners.whole(execution);
  }

  static Planner planner() {
    return planner(Execution.onThreads(2, null, null));
  }

  /** Returns the rows of a random matrix with the determinant 1. */
  static List<Point> unimodular(Random random, int n) {
    List<Point> rows =
        new ArrayList<>(IntVector.units(n).stream().map(IntVector::toPoint).toList());
    for (int step = 0; n > 1 && step < 3 * n; step++) {
      int i = random.nextInt(n);
      int k = (i + 1 + random.nextInt(n - 1)) % n;
      rows.set(i, rows.get(i).add(rows.get(k).scale(Rational.of(random.nextInt(3) - 1))));
    }
    return rows;
  }

  /** Returns a positive fraction, which now and then is far beyond a word. */
  static Rational length(Random random) {
    int bits = random.nextInt(8) == 0 ? 70 : 2;
    return Rational.of(
        new BigInteger(bits, random).add(BigInteger.ONE),
        new BigInteger(bits, random).add(BigInteger.ONE));
  }

  static Rational factorial(int n) {
    return Rational.of(Rationals.factorial(n));
  }

  static Runner runner() {
    return Execution.onThreads(2, null, null).runner(() -> "test");
  }

  /** Returns the points of the unit cube whose coordinates add up to k. */
  static Constraints hypersimplex(List<Point> coordinates, int k) {
    List<Constraint> rows = new ArrayList<>();
    Point sum = coordinates.get(0).scale(Rational.ZERO);
    for (Point form : coordinates) {
      rows.add(Constraint.atLeast(form, Rational.ZERO));
      rows.add(Constraint.atMost(form, Rational.ONE));
      sum = sum.add(form);
    }
    rows.add(Constraint.equalTo(sum, Rational.of(k)));
    return Constraints.of(coordinates.size(), rows);
  }

  /** Returns the volume of a hypersimplex in R^n, by inclusion and exclusion. */
  static Rational hypersimplexVolume(int n, int k) {
    Rational sum = Rational.ZERO;
    for (int j = 0; j < k; j++) {
      Rational term =
          Rational.of(Rationals.binomial(BigInteger.valueOf(n), j))
              .multiply(Rational.of(k - j).pow(n - 1));
      sum = j % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum.divide(factorial(n - 1));
  }

  /** Returns all orders of 0, …, n − 1. */
  static List<List<Integer>> permutations(int n) {
    if (n == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(n - 1)) {
      for (int place = 0; place < n; place++) {
        List<Integer> order = new ArrayList<>(shorter);
        order.add(place, n - 1);
        all.add(order);
      }
    }
    return all;
  }
}
