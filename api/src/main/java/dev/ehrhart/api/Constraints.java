package dev.ehrhart.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The points that satisfy some constraints. They may be redundant or have no solution. */
public final class Constraints implements Description {
  private static final long serialVersionUID = 1L;

  private final int ambientDimension;
  private final Constraint[] constraints;
  private final String @Nullable [] variables;

  private Constraints(
      int ambientDimension, Constraint[] constraints, String @Nullable [] variables) {
    this.variables = variables;
    this.ambientDimension = ambientDimension;
    this.constraints = constraints;
  }

  /** Returns the solutions in R^N. Whether they are bounded is checked when they are used. */
  public static Constraints of(int ambientDimension, List<Constraint> constraints) {
    if (ambientDimension < 0) {
      throw new InvalidInputException("the dimension " + ambientDimension + " is negative");
    }
    Constraint[] rows = constraints.toArray(new Constraint[0]);
    for (int i = 0; i < rows.length; i++) {
      int length = rows[i].normal().dimension();
      if (length != ambientDimension) {
        throw new InvalidInputException(
            "constraint " + (i + 1) + " has " + length + " coefficients, not " + ambientDimension);
      }
    }
    return new Constraints(ambientDimension, rows, null);
  }

  /** Returns the constraints, as they were given. */
  public List<Constraint> constraints() {
    return Collections.unmodifiableList(Arrays.asList(constraints));
  }

  /** Returns the same constraints, with a name for each coordinate. */
  public Constraints withVariables(List<String> names) {
    if (names.size() != ambientDimension) {
      throw new InvalidInputException(
          names.size() + " names for " + ambientDimension + " coordinates");
    }
    return new Constraints(ambientDimension, constraints, Names.arrayOf(names));
  }

  @Override
  public List<String> variables() {
    return variables == null ? List.of() : new Names(variables);
  }

  @Override
  public int ambientDimension() {
    return ambientDimension;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraints that
        && ambientDimension == that.ambientDimension
        && Arrays.equals(constraints, that.constraints);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(constraints);
  }

  @Override
  public String toString() {
    return Arrays.stream(constraints).map(Constraint::toString).collect(Collectors.joining("; "));
  }
}
