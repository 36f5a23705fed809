package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.subjects.sets.Conditions;
import java.util.List;

/** Fixes the last coordinates of a set and of a weight. */
final class Slices {
  private final Point values;
  private final int variables;

  Slices(int variables, Point values) {
    this.variables = variables;
    this.values = values;
  }

  /** A closed polyhedron stays one, so that it is an ordinary question to the planner. */
  PolyhedralSet of(PolyhedralSet joint) {
    List<PolyhedralSet> members = joint.members().stream().map(this::of).toList();
    return switch (joint.kind()) {
      case CLOSED ->
          PolyhedralSet.of(
              Constraints.of(
                  variables, Conditions.rows(joint.polyhedron()).stream().map(this::of).toList()));
      case ALL -> PolyhedralSet.allOf(members);
      case ANY -> PolyhedralSet.anyOf(members);
      case OUTSIDE -> {
        Constraint row = of(joint.excluded());
        yield row.isEquation()
            ? PolyhedralSet.notEqual(row.normal(), row.bound())
            : PolyhedralSet.lessThan(row.normal().scale(Rational.of(-1)), row.bound().negate());
      }
    };
  }

  Weight of(Weight joint) {
    return Weights.substitute(
        joint, form -> Weight.linear(free(form)).add(Weight.constant(fixed(form))));
  }

  private Constraint of(Constraint row) {
    Rational bound = row.bound().subtract(fixed(row.normal()));
    return row.isEquation()
        ? Constraint.equalTo(free(row.normal()), bound)
        : Constraint.atMost(free(row.normal()), bound);
  }

  private Point free(Point form) {
    return Point.of(form.coordinates().subList(0, variables));
  }

  private Rational fixed(Point form) {
    return Point.of(form.coordinates().subList(variables, form.dimension())).dot(values);
  }
}
