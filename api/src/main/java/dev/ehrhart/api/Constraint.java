package dev.ehrhart.api;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A linear inequality a·x ≤ b, or an equation a·x = b. */
public final class Constraint implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Point normal;
  private final Rational bound;
  private final boolean equation;

  private Constraint(Point normal, Rational bound, boolean equation) {
    this.normal = Objects.requireNonNull(normal);
    this.bound = Objects.requireNonNull(bound);
    this.equation = equation;
  }

  /** Returns a·x ≤ b. */
  public static Constraint atMost(Point normal, Rational bound) {
    return new Constraint(normal, bound, false);
  }

  /** Returns a·x ≥ b, which is held as −a·x ≤ −b. */
  public static Constraint atLeast(Point normal, Rational bound) {
    return atMost(normal.scale(Rational.ONE.negate()), bound.negate());
  }

  /** Returns a·x = b. */
  public static Constraint equalTo(Point normal, Rational bound) {
    return new Constraint(normal, bound, true);
  }

  /** Returns a. */
  public Point normal() {
    return normal;
  }

  /** Returns b. */
  public Rational bound() {
    return bound;
  }

  /** Tells whether this is a·x = b rather than a·x ≤ b. */
  public boolean isEquation() {
    return equation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that
        && normal.equals(that.normal)
        && bound.equals(that.bound)
        && equation == that.equation;
  }

  @Override
  public int hashCode() {
    return Objects.hash(normal, bound, equation);
  }

  @Override
  public String toString() {
    return "(" + normal + ")*x " + (equation ? "=" : "<=") + " " + bound;
  }
}
