package dev.ehrhart.api;

import java.util.List;
import java.util.Optional;

/** A convex region of parameters, on which a {@link ParametricSum} has one closed form. */
public final class Chamber {
  private final List<Constraint> closed;
  private final List<Constraint> strict;
  private final StepExpression witness;
  private final StepExpression finitePart;

  private Chamber(
      List<Constraint> closed,
      List<Constraint> strict,
      StepExpression witness,
      StepExpression finitePart) {
    this.closed = List.copyOf(closed);
    this.strict = List.copyOf(strict);
    this.witness = witness;
    this.finitePart = finitePart;
  }

  /** Takes the conditions, and the closed form unless the set is unbounded there. */
  public static Chamber of(
      List<Constraint> closed, List<Constraint> strict, Optional<StepExpression> formula) {
    StepExpression zero = StepExpression.constant(Rational.ZERO);
    return new Chamber(
        closed,
        strict,
        formula.isPresent() ? zero : StepExpression.constant(Rational.ONE),
        formula.orElse(zero));
  }

  /** Takes the conditions, the {@link #witness} and the {@link #finitePart}. */
  public static Chamber of(
      List<Constraint> closed,
      List<Constraint> strict,
      StepExpression witness,
      StepExpression finitePart) {
    return new Chamber(closed, strict, witness, finitePart);
  }

  /** Returns the conditions a·p = b and a·p ≤ b, with integer a and b. */
  public List<Constraint> closed() {
    return closed;
  }

  /** Returns the conditions a·p &lt; b, each as the constraint a·p ≤ b. */
  public List<Constraint> strict() {
    return strict;
  }

  /** Returns the closed form, or nothing if the set is unbounded for these parameters. */
  public Optional<StepExpression> formula() {
    boolean finite =
        witness.kind() == StepExpression.Kind.CONSTANT && witness.value().signum() == 0;
    return finite ? Optional.of(finitePart) : Optional.empty();
  }

  /**
   * Returns a number that is positive where the set has infinitely many lattice points, and else 0.
   * It is a constant unless the set is unbounded and its lattice points come and go, as those of 3i
   * = N, j ≥ 0 do.
   */
  public StepExpression witness() {
    return witness;
  }

  /** Returns the closed form wherever the {@link #witness} is 0. */
  public StepExpression finitePart() {
    return finitePart;
  }

  /**
   * Returns the sum for parameters in this chamber, or nothing if there are infinitely many points.
   */
  public Optional<Rational> at(Point parameters) {
    return witness.at(parameters).signum() == 0
        ? Optional.of(finitePart.at(parameters))
        : Optional.empty();
  }

  /** Tells whether some values of the parameters meet the conditions. */
  public boolean contains(Point parameters) {
    for (Constraint row : closed) {
      int side = row.normal().dot(parameters).compareTo(row.bound());
      if (side > 0 || (side < 0 && row.isEquation())) {
        return false;
      }
    }
    return strict.stream().allMatch(row -> row.normal().dot(parameters).compareTo(row.bound()) < 0);
  }

  @Override
  public String toString() {
    return closed
        + " and strictly "
        + strict
        + ": "
        + formula()
            .map(StepExpression::toString)
            .orElse(
                witness.kind() == StepExpression.Kind.CONSTANT
                    ? "unbounded"
                    : finitePart + " if " + witness + " is 0, else unbounded");
  }
}
