package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;

/** Turns forms on the homogenised points (x, 1) into constraints with primitive normals. */
public final class Forms {
  private Forms() {}

  /** Returns the inequality that holds where a form is nonnegative. */
  public static Constraint inequality(IntVector form) {
    return constraint(form.negate(), false);
  }

  /** Returns the equation that holds where a form is zero. */
  public static Constraint equation(IntVector form) {
    return constraint(form.leadingSign() < 0 ? form.negate() : form, true);
  }

  /** Reads (a, −b) as a·x ≤ b or a·x = b. */
  private static Constraint constraint(IntVector form, boolean equation) {
    IntVector normal = form.slice(0, form.length() - 1);
    Divisor content = normal.content();
    Rational bound = Rational.of(form.get(normal.length()).negate(), content.value());
    Point primitive = normal.divide(content).toPoint();
    return equation ? Constraint.equalTo(primitive, bound) : Constraint.atMost(primitive, bound);
  }
}
