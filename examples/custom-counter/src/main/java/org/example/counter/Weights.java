package org.example.counter;

import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The solution u of Σ u_j·α_j = b and Σ u_j = ℓ, as linear forms in b and ℓ. */
final class Weights {
  private final Simplex simplex;
  private final Rational period;
  // Form j is u_j for j ≤ n. The later forms must be zero for there to be a solution.
  private final List<Point> inB = new ArrayList<>();
  private final List<Rational> slopes = new ArrayList<>();

  Weights(Simplex simplex, Rational period) {
    this.simplex = simplex;
    this.period = period;
    int unknowns = simplex.dimension() + 1;
    int ambient = simplex.ambientDimension();
    List<Point> rows = new ArrayList<>();
    for (int i = 0; i <= ambient; i++) {
      List<Rational> row = new ArrayList<>();
      for (Point vertex : simplex.vertices()) {
        row.add(i < ambient ? vertex.get(i) : Rational.ONE);
      }
      row.addAll(Collections.nCopies(ambient + 1, Rational.ZERO));
      row.set(unknowns + i, Rational.ONE);
      rows.add(Point.of(row));
    }
    for (int j = 0; j < unknowns; j++) {
      eliminate(rows, j);
    }
    for (Point row : rows) {
      inB.add(Point.of(row.coordinates().subList(unknowns, unknowns + ambient)));
      slopes.add(row.get(unknowns + ambient));
    }
  }

  /** Returns I_b, unless it is empty. */
  Optional<Interval> levels(Point b) {
    List<Rational> offsets = inB.stream().map(b::dot).toList();
    // I_b can end only at a level where a form is 0 or d.
    TreeSet<Rational> ends = new TreeSet<>();
    for (int j = 0; j < offsets.size(); j++) {
      if (slopes.get(j).signum() != 0) {
        ends.add(offsets.get(j).negate().divide(slopes.get(j)));
        ends.add(period.subtract(offsets.get(j)).divide(slopes.get(j)));
      }
    }
    for (Rational from : ends) {
      Rational to = ends.higher(from);
      if (to != null && allows(offsets, from.add(to).divide(Rational.of(2)))) {
        return Optional.of(Interval.of(from, allows(offsets, from), to, allows(offsets, to)));
      }
    }
    return ends.stream().filter(level -> allows(offsets, level)).findAny().map(Interval::point);
  }

  private boolean allows(List<Rational> offsets, Rational level) {
    for (int j = 0; j < offsets.size(); j++) {
      Rational value = offsets.get(j).add(slopes.get(j).multiply(level));
      // u lies in (0, d] exactly if d − u lies in [0, d).
      Rational u = j <= simplex.dimension() && simplex.isRemoved(j) ? period.subtract(value) : value;
      if (j > simplex.dimension() ? u.signum() != 0 : u.signum() < 0 || u.compareTo(period) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Makes column j a unit vector. There is a pivot, as the vertices are affinely independent. */
  private static void eliminate(List<Point> rows, int j) {
    int pivot = j;
    while (rows.get(pivot).get(j).signum() == 0) {
      pivot++;
    }
    Collections.swap(rows, j, pivot);
    Point lead = rows.get(j).scale(rows.get(j).get(j).inverse());
    rows.replaceAll(row -> row.subtract(lead.scale(row.get(j))));
    rows.set(j, lead);
  }
}
