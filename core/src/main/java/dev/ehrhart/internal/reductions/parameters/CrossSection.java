package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A bounded part of space that has a lattice point just if an unbounded part has one.
 *
 * <p>Far enough along the recession cone, only the rows that are constant on it still matter. Those
 * cut out a prism, whose lattice points repeat along the span of the cone. So one period of the
 * prism will do. For 3i = N and j ≥ 0 it is 3i = N and j = 0.
 */
public final class CrossSection {
  private CrossSection() {}

  /** Takes a part whose last coordinates may be parameters. An empty cross-section is missing. */
  public static Optional<HalfOpen> of(HalfOpen part, int parameters) {
    int variables = part.ambient - parameters;
    List<Constraint> rows = part.system().constraints();
    List<Constraint> recession = new ArrayList<>();
    for (Constraint row : rows) {
      Point normal = Point.of(row.normal().coordinates().subList(0, variables));
      recession.add(
          row.isEquation()
              ? Constraint.equalTo(normal, Rational.ZERO)
              : Constraint.atMost(normal, Rational.ZERO));
    }
    BitSet constant = LinearSystem.of(Constraints.of(variables, recession)).tightRows();
    List<Constraint> closed = new ArrayList<>();
    List<Constraint> strict = new ArrayList<>();
    constant.stream()
        .forEach(i -> (i < rows.size() - part.strict.size() ? closed : strict).add(rows.get(i)));
    Lattice periods =
        Lattice.kernel(
            constant.stream().mapToObj(i -> IntVector.along(recession.get(i).normal())).toList(),
            variables);
    List<IntVector> units = IntVector.units(part.ambient);
    for (int i = 0; i < variables; i++) {
      Lattice.Slice slice = periods.slice(units.get(i).slice(0, variables));
      if (slice.step().isPresent()) {
        BigInteger period = slice.step().get().get(i).abs();
        closed.add(Constraint.atLeast(units.get(i).toPoint(), Rational.ZERO));
        closed.add(
            Constraint.atMost(
                units.get(i).toPoint(), Rational.of(period.subtract(BigInteger.ONE))));
      }
      periods = slice.kernel();
    }
    return HalfOpen.space(part.ambient).cut(closed, strict);
  }
}
