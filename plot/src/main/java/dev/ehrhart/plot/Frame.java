package dev.ehrhart.plot;

import dev.ehrhart.algebra.lattices.AffineLattice;
import dev.ehrhart.algebra.lattices.Lll;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.Optional;

/** Coordinates on the affine hull of a nonempty polytope P, in which its lattice is Z^n. */
final class Frame {
  private final List<Point> directions;
  private final Optional<Rational> spacing;
  // The point of aff P whose multiple by the spacing is a lattice point.
  private final Point origin;
  private final RationalMatrix toCoordinates;

  /** Takes a polytope of positive dimension. */
  Frame(Polytope polytope) {
    AffineLattice lattice = lattice(polytope);
    // With short directions, a box in them fits P more closely.
    directions = Lll.reduce(lattice.basis()).stream().map(IntVector::toPoint).toList();
    spacing = lattice.spacing();
    origin = lattice.step().toPoint().scale(spacing.orElse(Rational.ONE).inverse());
    toCoordinates =
        RationalMatrix.ofRows(directions, polytope.ambientDimension()).transpose().leftInverse();
  }

  static AffineLattice lattice(Polytope polytope) {
    return AffineLattice.of(
        polytope.vertices().stream().map(IntVector::along).toList(),
        polytope.equations(),
        polytope.ambientDimension());
  }

  /** Returns the least t &gt; 0 with a lattice point in t·aff P, if aff P misses the origin. */
  Optional<Rational> spacing() {
    return spacing;
  }

  /** Returns the basis of the lattice parallel to P. */
  List<Point> directions() {
    return directions;
  }

  /** Returns the n coordinates of a point of aff P along the {@link #directions}. */
  Point coordinates(Point point) {
    return toCoordinates.times(point.subtract(origin));
  }

  /** Returns an inequality in those coordinates, valid on aff P. */
  Constraint restrict(Constraint facet) {
    Point normal = Point.of(directions.stream().map(facet.normal()::dot).toList());
    return Constraint.atMost(normal, facet.bound().subtract(facet.normal().dot(origin)));
  }
}
