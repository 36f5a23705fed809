package dev.ehrhart.backend.lp;

import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.backend.lp.Extremes.Ends;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Visits the lattice points b = d·Ax of the zonotope, where x = u/d is in the unit cube. Each
 * coordinate of b is bounded given the earlier ones, and then the level given all of them.
 */
final class ZonotopeWalk implements AutoCloseable {
  private static final Rational HALF = Rational.of(1, 2);

  private final Simplex simplex;
  // One for each coordinate, and the last for the level.
  private final List<Extremes> stages = new ArrayList<>();
  private final List<Rational> coordinates = new ArrayList<>();
  // Those coordinates that the earlier ones do not fix.
  private final List<Rational> rightSide = new ArrayList<>();

  ZonotopeWalk(Simplex simplex, Rational period, BasisProposer proposer) {
    this.simplex = simplex;
    List<Point> forms = new ArrayList<>(rows(simplex, period));
    forms.add(Point.of(Collections.nCopies(simplex.dimension() + 1, period)));
    List<Point> constraints = new ArrayList<>();
    for (Point form : forms) {
      Extremes stage = new Extremes(new Program(constraints, form), proposer);
      stages.add(stage);
      if (stage.varies()) {
        constraints.add(form);
      }
    }
  }

  /** Returns the rows of d·A. */
  static List<Point> rows(Simplex simplex, Rational period) {
    List<Point> columns = simplex.vertices().stream().map(vertex -> vertex.scale(period)).toList();
    return RationalMatrix.ofRows(columns, simplex.ambientDimension()).transpose().rows();
  }

  /** Hands over each b with a nonempty I_b, in lexicographic order. */
  void forEach(Consumer<DeterminedPoint> action) {
    Extremes stage = stages.get(coordinates.size());
    Optional<Ends> ends = stage.on(rightSide);
    if (ends.isEmpty()) {
      return;
    }
    if (coordinates.size() == simplex.ambientDimension()) {
      levels(stage.form(), ends.get())
          .ifPresent(levels -> action.accept(DeterminedPoint.of(Point.of(coordinates), levels)));
      return;
    }
    Rational first = Rational.of(stage.form().dot(ends.get().lowest()).ceiling());
    Rational last = stage.form().dot(ends.get().highest());
    for (Rational value = first; value.compareTo(last) <= 0; value = value.add(Rational.ONE)) {
      coordinates.add(value);
      if (stage.varies()) {
        rightSide.add(value);
      }
      forEach(action);
      coordinates.remove(coordinates.size() - 1);
      if (stage.varies()) {
        rightSide.remove(rightSide.size() - 1);
      }
    }
  }

  @Override
  public void close() {
    stages.forEach(Extremes::close);
  }

  /**
   * Passes from the closed cube to the half-open one. The vertices are affinely independent, so b
   * and the level fix x, and the solutions for b are the segment between the two optima. A face of
   * the cube that holds its midpoint holds all of it; any other face can hold only an end.
   */
  private Optional<Interval> levels(Point level, Ends ends) {
    if (!isAllowed(ends.lowest().add(ends.highest()).scale(HALF))) {
      return Optional.empty();
    }
    return Optional.of(
        Interval.of(
            level.dot(ends.lowest()),
            isAllowed(ends.lowest()),
            level.dot(ends.highest()),
            isAllowed(ends.highest())));
  }

  private boolean isAllowed(Point x) {
    for (int j = 0; j < x.dimension(); j++) {
      if (x.get(j).equals(simplex.isRemoved(j) ? Rational.ZERO : Rational.ONE)) {
        return false;
      }
    }
    return true;
  }
}
