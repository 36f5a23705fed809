package dev.ehrhart.internal.check;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.List;
import java.util.Optional;

/**
 * What the laws of sets and weights are checked on.
 *
 * @param library the library, set up in the way that is under test
 * @param hull the convex hull of the set, which is not empty
 * @param budget the most lattice points that a plain sum may visit
 */
public record SumEvidence(
    Ehrhart library, PolyhedralSet set, Weight weight, Polytope hull, double budget) {
  /** Returns a weight of degree 1 or 2 with terms of every lower degree, and a fraction. */
  public static Weight sampleWeight(int ambient, int degree) {
    if (ambient == 0) {
      return Weight.constant(Rational.of(3, 2));
    }
    long[] first = new long[ambient];
    long[] last = new long[ambient];
    first[0] = 1;
    last[ambient - 1] = 1;
    Weight linear = Weight.linear(Point.of(first)).add(Weight.constant(Rational.of(3, 2)));
    return degree == 1 ? linear : linear.multiply(Weight.linear(Point.of(last)).add(Weight.ONE));
  }

  LatticeSum sum() {
    return library.sum(set, weight);
  }

  PlainSum plain() {
    return new PlainSum(set, hull);
  }

  /** Returns the small t at which a plain sum is affordable. */
  List<Rational> small() {
    return Samples.small(Optional.of(hull.period())).stream()
        .filter(t -> plain().fits(t, budget))
        .toList();
  }
}
