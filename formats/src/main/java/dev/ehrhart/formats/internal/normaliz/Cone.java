package dev.ehrhart.formats.internal.normaliz;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Rows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A cone in R^length: the hull of its generators if it has any, else the solutions of its
 * constraints a·x ≥ 0 and e·x = 0.
 */
record Cone(int length, List<Point> generators, List<Point> inequalities, List<Point> equations) {
  /** Intersects the hull of the generators, if there are any, with the constraints. */
  static Cone intersection(
      int length, List<Point> generators, List<Point> inequalities, List<Point> equations) {
    if (generators.isEmpty()) {
      return new Cone(length, generators, inequalities, equations);
    }
    if (satisfy(generators, inequalities, equations)) {
      return new Cone(length, generators, List.of(), List.of());
    }
    Cone hull = new Cone(length, generators, List.of(), List.of()).byConstraints();
    return new Cone(
        length,
        List.of(),
        Rows.concat(hull.inequalities, inequalities),
        Rows.concat(hull.equations, equations));
  }

  /** Returns the same cone without generators. */
  Cone byConstraints() {
    if (generators.isEmpty()) {
      return this;
    }
    DoubleDescription dual = solve(generators, List.of(), length);
    return new Cone(length, List.of(), Rows.points(dual.rays()), Rows.points(dual.lines()));
  }

  /** Tells whether there are generators, and a form is positive on all but zero. */
  boolean hasOnlyGeneratorsAbove(Point form) {
    return !generators.isEmpty()
        && generators.stream()
            .allMatch(vector -> form.dot(vector).signum() > 0 || Rows.isZero(vector));
  }

  private static boolean satisfy(List<Point> vectors, List<Point> positive, List<Point> zero) {
    for (Point vector : vectors) {
      for (Point inequality : positive) {
        if (inequality.dot(vector).signum() < 0) {
          return false;
        }
      }
      if (!zero.isEmpty() && !Rows.isZero(values(zero, vector))) {
        return false;
      }
    }
    return true;
  }

  private static DoubleDescription solve(List<Point> positive, List<Point> zero, int length) {
    InputLimits.checkEntries((long) length * length);
    DoubleDescription cone = DoubleDescription.subspace(Rows.directions(zero), length);
    for (IntVector inequality : Rows.directions(positive)) {
      cone.intersect(inequality);
    }
    return cone;
  }

  /** Returns the part of this cone in the span of a lattice, in the coordinates of its basis. */
  Cone in(NormalizLattice lattice) {
    Cone cut =
        intersection(length, generators, inequalities, Rows.concat(equations, lattice.equations()));
    return new Cone(
        lattice.basis().size(),
        cut.generators.stream().map(lattice::coordinates).toList(),
        cut.inequalities.stream().map(lattice::restrict).toList(),
        cut.equations.stream().map(lattice::restrict).filter(e -> !Rows.isZero(e)).toList());
  }

  /** Returns the extreme rays and the lines. */
  DoubleDescription extreme() {
    Cone cut = byConstraints();
    return solve(cut.inequalities, cut.equations, length);
  }

  /** Returns a basis of the integer points in the cone's span. */
  List<Point> latticeOfSpan() {
    return orthogonal(
        generators.isEmpty()
            ? Rows.concat(equations, hiddenEquations())
            : orthogonal(generators, length),
        length);
  }

  /** Returns a basis of the integer vectors that are orthogonal to some rows. */
  static List<Point> orthogonal(List<Point> rows, int length) {
    InputLimits.checkEntries((long) length * length);
    return Rows.points(Lattice.kernel(Rows.directions(rows), length).basis());
  }

  /** Returns the scalar product of each row with a vector. */
  static Point values(List<Point> rows, Point vector) {
    List<Rational> values = new ArrayList<>();
    for (Point row : rows) {
      values.add(row.dot(vector));
    }
    return Point.of(values);
  }

  /** Returns the inequalities that hold with equality on the whole cone. */
  private List<Point> hiddenEquations() {
    List<Constraint> rows = new ArrayList<>();
    inequalities.forEach(a -> rows.add(Constraint.atLeast(a, Rational.ZERO)));
    equations.forEach(e -> rows.add(Constraint.equalTo(e, Rational.ZERO)));
    BitSet tight = LinearSystem.of(Constraints.of(length, rows)).tightRows();
    return tight.get(0, inequalities.size()).stream().mapToObj(inequalities::get).toList();
  }
}
