package dev.ehrhart.internal.check;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.Optional;

/**
 * What the laws are checked on.
 *
 * @param volume from determinants, and not from a count
 * @param interior from D̄, and not by reciprocity; absent if no counter could afford it
 * @param budget the most lattice points that a plain count may visit
 */
public record Evidence(
    Polytope polytope, Rational volume, Table closed, Optional<Table> interior, double budget) {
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
