package dev.ehrhart.internal.check;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.questions.FullDimensionalValues;
import dev.ehrhart.internal.reductions.symmetry.SymmetricFan;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A symmetric polytope has as many points as the signed pyramids over the orbits of its faces. */
public final class FanLaw {
  private static final List<Rational> DILATIONS =
      List.of(Rational.of(-2), Rational.ONE, Rational.of(2));

  private FanLaw() {}

  /**
   * Takes a polytope of dimension 1 or more, and tests it in the coordinates of its own lattice.
   */
  public static Finding check(Ehrhart ehrhart, Description polytope) {
    RationalPolytope image = RationalPolytope.of(polytope).flattening().image();
    Optional<List<BigInteger>> sums =
        SymmetricFan.values(
            new FullDimensionalValues(image, DILATIONS),
            pyramid -> ehrhart.of(pyramid).at(DILATIONS));
    if (sums.isEmpty()) {
      return Finding.SILENT;
    }
    List<BigInteger> whole = ehrhart.of(image.description()).at(DILATIONS);
    return sums.get().equals(whole)
        ? Finding.HOLDS
        : Finding.broken(
            "at " + DILATIONS + " they give " + sums.get() + ", but the whole gives " + whole);
  }
}
