package dev.ehrhart.formats;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;

/** Questions about constraints that one exact linear program answers, by Farkas' lemma. */
final class Cones {
  private static final int GREEDY_PIVOTS_PER_ROW = 20;

  private Cones() {}

  static boolean isPolytope(Constraints constraints) {
    return isBounded(constraints) && !isEmpty(constraints);
  }

  /** The set is bounded if the normals span the space, and a positive combination of all is 0. */
  static boolean isBounded(Constraints constraints) {
    int dimension = constraints.ambientDimension();
    if (dimension == 0) {
      return true;
    }
    List<Point> normals = new ArrayList<>();
    Point sum = Point.of(new long[dimension]);
    for (Point row : rows(constraints)) {
      Point normal = Rows.cleared(Rows.withoutLast(row));
      normals.add(normal);
      sum = sum.add(normal);
    }
    return normals.size() > dimension
        && Tableau.of(directions(normals), dimension).rank() == dimension
        && contains(normals, Rows.negate(sum));
  }

  /** The set is empty if a combination of the constraints says 0 ≤ −1. */
  private static boolean isEmpty(Constraints constraints) {
    int dimension = constraints.ambientDimension();
    List<Point> rows = rows(constraints);
    boolean holdsOrigin = rows.stream().allMatch(row -> Rows.last(row).signum() >= 0);
    return !holdsOrigin && contains(rows, Rows.negate(Rows.unit(dimension + 1, dimension)));
  }

  private static List<Point> rows(Constraints constraints) {
    List<Point> rows = new ArrayList<>();
    for (Constraint constraint : constraints.constraints()) {
      Point row = Rows.append(constraint.normal(), constraint.bound());
      rows.add(row);
      if (constraint.isEquation()) {
        rows.add(Rows.negate(row));
      }
    }
    return rows;
  }

  /** Returns those of the inequalities a·x ≥ 0 that hold with equality on the whole cone. */
  static List<Point> hiddenEquations(List<Point> inequalities, List<Point> equations, int length) {
    List<Point> all = new ArrayList<>(inequalities);
    List<Point> weighted = new ArrayList<>();
    for (Point inequality : inequalities) {
      weighted.add(Rows.append(inequality, Rational.ONE));
    }
    for (Point equation : equations) {
      for (Point side : List.of(equation, Rows.negate(equation))) {
        all.add(side);
        weighted.add(Rows.append(side, Rational.ZERO));
      }
    }
    // As a rule there is none, and then no convex combination of the inequalities vanishes.
    return contains(weighted, Rows.unit(length + 1, length))
        ? inequalities.stream().filter(a -> contains(all, Rows.negate(a))).toList()
        : List.of();
  }

  /** Tells whether the target is a nonnegative combination of the generators. */
  static boolean contains(List<Point> generators, Point target) {
    List<IntVector> columns = directions(generators);
    int last = columns.size();
    columns.add(IntVector.along(target));
    Tableau tableau = Tableau.of(columns, target.dimension());
    for (int row = 0; row < tableau.rank(); row++) {
      if (tableau.basic(row) == last) {
        return false; // The target is not even in the span.
      }
    }
    for (long pivots = 0; ; pivots++) {
      CancelledException.throwIfInterrupted();
      // The most negative entries are quicker, but only the first are sure to end (Bland's rule).
      boolean greedy = pivots < (long) GREEDY_PIVOTS_PER_ROW * tableau.rank();
      int leaving = leaving(tableau, last, greedy);
      if (leaving < 0) {
        return true;
      }
      IntVector row = tableau.row(leaving);
      int entering = row.firstNegative(last);
      if (entering == last) {
        return false;
      }
      for (int column = entering + 1; greedy && column < last; column++) {
        entering = row.get(column).compareTo(row.get(entering)) < 0 ? column : entering;
      }
      tableau = tableau.pivot(leaving, entering);
    }
  }

  /** Returns a row in which the target has a negative coordinate, or −1. */
  private static int leaving(Tableau tableau, int target, boolean greedy) {
    IntVector coordinates = tableau.column(target);
    int best = -1;
    for (int row = 0; row < tableau.rank(); row++) {
      if (coordinates.signum(row) < 0
          && (best < 0
              || (greedy
                  ? coordinates.get(row).compareTo(coordinates.get(best)) < 0
                  : tableau.basic(row) < tableau.basic(best)))) {
        best = row;
      }
    }
    return best;
  }

  static List<IntVector> directions(List<Point> rows) {
    List<IntVector> vectors = new ArrayList<>();
    for (Point row : rows) {
      vectors.add(IntVector.along(row));
    }
    return vectors;
  }

  static List<Point> points(List<IntVector> vectors) {
    List<Point> rows = new ArrayList<>();
    for (IntVector vector : vectors) {
      rows.add(vector.toPoint());
    }
    return rows;
  }
}
