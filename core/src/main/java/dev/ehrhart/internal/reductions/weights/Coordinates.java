package dev.ehrhart.internal.reductions.weights;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Budget;
import java.util.List;

/** Single coordinates, as weights and in constraints. */
final class Coordinates {
  private Coordinates() {}

  static Weight weight(int length, int column) {
    return Weight.linear(unit(length, column));
  }

  static Constraint nonnegative(int length, int column) {
    return Constraint.atLeast(unit(length, column), Rational.ZERO);
  }

  /** Returns the same kind of constraint, with the same bound, on another normal. */
  static Constraint withNormal(Constraint constraint, List<Rational> normal) {
    Budget.spend((long) Budget.STEPS_PER_POLL + normal.size());
    return constraint.isEquation()
        ? Constraint.equalTo(Point.of(normal), constraint.bound())
        : Constraint.atMost(Point.of(normal), constraint.bound());
  }

  private static Point unit(int length, int column) {
    long[] entries = new long[length];
    entries[column] = 1;
    return Point.of(entries);
  }
}
