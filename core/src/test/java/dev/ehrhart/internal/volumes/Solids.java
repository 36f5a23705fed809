package dev.ehrhart.internal.volumes;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.discovery.Providers;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.reductions.Catalogue;
import dev.ehrhart.internal.reductions.Choices;
import dev.ehrhart.internal.work.Workshop;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Polytopes and planners for the tests of volumes. */
final class Solids {
  private Solids() {}

  static Planner planner(Workshop workshop) {
    return Catalogue.planner(
        Choices.resolve(Providers.discover(), null, null, null, null, null),
        new Limits(1_000_000, 1e6),
        workshop);
  }

  static Planner planner() {
    return planner(Workshop.onThreads(2, null, null));
  }

  static Point unit(int length, int index) {
    return IntVector.units(length).get(index).toPoint();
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
}
