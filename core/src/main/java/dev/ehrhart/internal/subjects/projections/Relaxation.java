package dev.ehrhart.internal.subjects.projections;

import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.systems.DenseRows;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.costs.CostModel;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The real solutions of a conjunction and of the bounds on its floors. */
final class Relaxation {
  // A search for an integer point gives up after so many linear programs.
  private static final int MAX_NODES = 48;

  private final Quotients quotients;
  private final List<Integer> variables;
  private final List<IntVector> rows = new ArrayList<>();
  private final LinearSystem system;
  private int nodes;

  Relaxation(Conjunction conjunction, Quotients quotients) {
    this.quotients = quotients;
    variables = List.copyOf(quotients.variables(conjunction.forms()));
    conjunction.sides().forEach(form -> rows.add(row(form)));
    for (int variable : variables) {
      quotients
          .argument(variable)
          .ifPresent(
              argument ->
                  quotients
                      .bounds(argument, Linear.variable(variable))
                      .forEach(form -> rows.add(row(form))));
    }
    system = program(rows);
  }

  boolean isBounded() {
    return system.isEmpty() || system.unboundedDirection().isEmpty();
  }

  /**
   * Returns a bound on the integer values of an integral form in its variables, if there is one.
   */
  Optional<BigInteger> highest(Linear form) {
    Point normal = form.in(variables.size(), variables::indexOf).normal();
    return system
        .maximum(IntVector.generate(variables.size(), i -> normal.get(i).numerator()))
        .map(most -> most.add(form.constant()).floor());
  }

  /** Tells whether it has an integer point, unless a short search leaves that open. */
  Optional<Boolean> hasIntegerPoint() {
    nodes = 0;
    boolean mayHave = mayHavePoint(system, rows);
    return nodes > MAX_NODES ? Optional.empty() : Optional.of(mayHave);
  }

  private boolean mayHavePoint(LinearSystem program, List<IntVector> forms) {
    if (program.isEmpty() || ++nodes > MAX_NODES) {
      return !program.isEmpty();
    }
    Point vertex =
        program.maximizer(IntVector.of(new long[variables.size()])).orElseThrow().dehomogenize();
    for (int i = 0; i < variables.size(); i++) {
      if (!vertex.get(i).isInteger() && !quotients.isReal(variables.get(i))) {
        Linear above =
            Linear.variable(variables.get(i)).plus(Rational.of(vertex.get(i).ceiling().negate()));
        return Stream.of(above, above.opposite())
            .map(side -> Stream.concat(forms.stream(), Stream.of(row(side))).toList())
            .anyMatch(more -> mayHavePoint(program(more), more));
      }
    }
    return true;
  }

  private LinearSystem program(List<IntVector> forms) {
    Budget.spend(CostModel.STEPS_PER_ROW_OF_A_PART * forms.size());
    DenseRows.require(forms.size(), variables.size());
    return LinearSystem.of(forms, variables.size());
  }

  private IntVector row(Linear form) {
    List<Rational> entries = new ArrayList<>(variables.stream().map(form::coefficient).toList());
    entries.add(form.constant());
    return IntVector.along(Point.of(entries));
  }
}
