package dev.ehrhart.api;

import java.util.List;
import java.util.Optional;

/** A convex region of parameters, on which a {@link ParametricSum} has one closed form. */
public final class Chamber {
  private final List<Constraint> closed;
  private final List<Constraint> strict;
  private final Optional<StepExpression> formula;

  private Chamber(
      List<Constraint> closed, List<Constraint> strict, Optional<StepExpression> formula) {
    this.closed = List.copyOf(closed);
    this.strict = List.copyOf(strict);
    this.formula = formula;
  }

  /** Takes the conditions, and the closed form unless the set is unbounded there. */
  public static Chamber of(
      List<Constraint> closed, List<Constraint> strict, Optional<StepExpression> formula) {
    return new Chamber(closed, strict, formula);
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
    return formula;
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
        + formula.map(StepExpression::toString).orElse("unbounded");
  }
}
