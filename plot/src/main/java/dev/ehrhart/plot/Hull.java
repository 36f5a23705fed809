package dev.ehrhart.plot;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A basis of Z^N whose last n vectors span the lattice parallel to a nonempty polytope P.
 *
 * <p>The other N − n coordinates are constant on P, so t·aff P holds lattice points just when t
 * times each of them is an integer.
 */
final class Hull {
  private static final Rational HALF = Rational.of(1, 2);

  private final List<Point> basis = new ArrayList<>();
  // Coordinate i of x is dual[i]·x.
  private final List<Point> dual;
  private final List<Point> vertices;
  private int fixed;

  Hull(Polytope polytope) {
    int ambient = polytope.ambientDimension();
    for (int i = 0; i < ambient; i++) {
      long[] unit = new long[ambient];
      unit[i] = 1;
      basis.add(Point.of(unit));
    }
    dual = new ArrayList<>(basis);
    vertices = polytope.vertices();
    for (Constraint equation : polytope.equations()) {
      Point normal = equation.normal();
      // Euclid's algorithm leaves one vector that is not orthogonal to the normal.
      for (int j = fixed + 1; j < ambient; j++) {
        CancelledException.throwIfInterrupted();
        while (normal.dot(basis.get(j)).signum() != 0) {
          subtract(fixed, j, normal.dot(basis.get(fixed)).divide(normal.dot(basis.get(j))));
          Collections.swap(basis, fixed, j);
          Collections.swap(dual, fixed, j);
        }
      }
      fixed++;
    }
  }

  /** Returns the least t &gt; 0 with a lattice point in t·aff P, if aff P misses the origin. */
  Optional<Rational> spacing() {
    BigInteger top = BigInteger.ONE;
    BigInteger bottom = BigInteger.ZERO;
    for (Point form : dual.subList(0, fixed)) {
      Rational height = form.dot(vertices.get(0));
      top = top.divide(top.gcd(height.denominator())).multiply(height.denominator());
      bottom = bottom.gcd(height.numerator());
    }
    return bottom.signum() == 0 ? Optional.empty() : Optional.of(Rational.of(top, bottom));
  }

  /** Shortens the {@link #directions} in pairs, so that a box in them fits P more closely. */
  void reduce() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = fixed; i < basis.size(); i++) {
        for (int j = fixed; j < basis.size(); j++) {
          Rational overlap = basis.get(i).dot(basis.get(j)).divide(basis.get(j).dot(basis.get(j)));
          if (i != j && overlap.abs().compareTo(HALF) > 0) {
            subtract(i, j, overlap);
            changed = true;
          }
        }
      }
    }
  }

  /** Returns the basis of the lattice parallel to P. */
  List<Point> directions() {
    return basis.subList(fixed, basis.size());
  }

  /** Returns the n coordinates of a point along the {@link #directions}. */
  Point coordinates(Point point) {
    return Point.of(dual.subList(fixed, dual.size()).stream().map(point::dot).toList());
  }

  /** Returns an inequality in those coordinates, valid on aff P. */
  Constraint restrict(Constraint facet) {
    Point normal = Point.of(directions().stream().map(facet.normal()::dot).toList());
    Point vertex = vertices.get(0);
    Rational slack = facet.bound().subtract(facet.normal().dot(vertex));
    return Constraint.atMost(normal, normal.dot(coordinates(vertex)).add(slack));
  }

  /** Takes the integer nearest to a factor, times vector j, from vector i. */
  private void subtract(int i, int j, Rational factor) {
    Rational times = Rational.of(factor.add(HALF).floor());
    basis.set(i, basis.get(i).subtract(basis.get(j).scale(times)));
    dual.set(j, dual.get(j).add(dual.get(i).scale(times)));
  }
}
