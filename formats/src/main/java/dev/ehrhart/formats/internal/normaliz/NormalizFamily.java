package dev.ehrhart.formats.internal.normaliz;

import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Parameters;
import dev.ehrhart.formats.internal.text.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * The slices of an unbounded polyhedron on which its grading equals a parameter. Their counts are
 * the coefficients of Normaliz's Hilbert series. Unlike that of a cone, this grading is never
 * divided.
 *
 * @param polyhedron the closure of the set
 * @param degreeZero the hyperplane on which the grading vanishes, with the sign of the grading
 */
record NormalizFamily(Constraints polyhedron, Constraint degreeZero) {
  boolean isUnbounded() {
    return isUnbounded(polyhedron.constraints());
  }

  /** Tells whether the grading is positive on the recession cone. */
  boolean isGraded() {
    List<Constraint> recession = new ArrayList<>();
    recession.add(Constraint.atMost(degreeZero.normal(), Rational.ZERO));
    for (Constraint row : polyhedron.constraints()) {
      recession.add(Rows.constraint(Rows.negate(row.normal()), Rational.ZERO, row.isEquation()));
    }
    return !isUnbounded(recession);
  }

  private boolean isUnbounded(List<Constraint> rows) {
    return LinearSystem.of(Constraints.of(polyhedron.ambientDimension(), rows))
        .unboundedDirection()
        .isPresent();
  }

  /** Returns the set in the coordinates and the degree, on which some inequalities are strict. */
  PolyhedralSet joint(List<Constraint> strict) {
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : polyhedron.constraints()) {
      rows.add(
          Rows.constraint(
              Rows.append(Rows.negate(row.normal()), Rational.ZERO),
              row.bound(),
              row.isEquation()));
    }
    rows.add(
        Constraint.equalTo(
            Rows.append(degreeZero.normal(), Rational.ONE.negate()), degreeZero.bound()));
    List<String> names = Parameters.numbered(polyhedron.ambientDimension());
    names.add("degree");
    List<PolyhedralSet> members = new ArrayList<>();
    members.add(PolyhedralSet.of(Constraints.of(names.size(), rows).withVariables(names)));
    for (Constraint row : strict) {
      members.add(PolyhedralSet.lessThan(Rows.append(row.normal(), Rational.ZERO), row.bound()));
    }
    return PolyhedralSet.allOf(members);
  }
}
