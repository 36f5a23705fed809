package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/**
 * A number u ≥ 0 so that all vertices lie in uZ^N. Then 1/u is a period.
 *
 * @param coarsest whether it must be the greatest such u, which gives the paper's d
 */
public record Grid(RationalPolytope set, boolean coarsest) implements Fact<Rational> {
  /** Returns the period that an answer gives. */
  public static Rational period(Rational unit) {
    return unit.signum() == 0 ? Rational.ONE : unit.inverse();
  }

  @Override
  public String noun() {
    return coarsest ? "the period" : "a period";
  }

  @Override
  public List<?> details() {
    return List.of(coarsest);
  }
}
