package dev.ehrhart.backend.lp;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.List;

/**
 * Minimise objective·x over the x of the closed unit cube with rows·x = b, for a right-hand side b
 * that is given later. The rows are linearly independent.
 */
record Program(List<Point> rows, Point objective) {
  Program {
    rows = List.copyOf(rows);
  }

  int variables() {
    return objective.dimension();
  }

  /** Returns the program whose minimum is at this one's maximum. */
  Program reversed() {
    return new Program(rows, objective.scale(Rational.ONE.negate()));
  }
}
