package dev.ehrhart.internal.check;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.Optional;

/**
 * What the laws are checked on.
 *
 * @param volume found without the tables that the laws are tried on
 * @param interior from D̄, and not by reciprocity; absent if no counter could afford it
 * @param budget the most lattice points that a plain count may visit
 */
public record Evidence(
    Polytope polytope,
    Rational volume,
    Tabulation closed,
    Optional<Tabulation> interior,
    double budget) {
  int dimension() {
    return polytope.dimension();
  }

  boolean hullHoldsOrigin() {
    return hullHoldsOrigin(polytope);
  }

  static boolean hullHoldsOrigin(Polytope polytope) {
    return polytope.equations().stream().allMatch(equation -> equation.bound().signum() == 0);
  }
}
