package dev.ehrhart.algebra.vectors;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Points and constraints of R^N as primitive integer vectors of R^(N+1), where a polytope is a
 * cone.
 */
public final class Homogeneous {
  private Homogeneous() {}

  /** Returns the vector along (x, 1) for each point x. */
  public static List<IntVector> of(Collection<Point> points) {
    List<IntVector> rays = new ArrayList<>(points.size());
    for (Point point : points) {
      CancelledException.throwIfInterrupted();
      rays.add(along(point, Rational.ONE));
    }
    return rays;
  }

  /** Returns the form on (x, 1) that is nonnegative, or zero, where a constraint holds. */
  public static IntVector of(Constraint constraint) {
    return along(constraint.normal(), constraint.bound().negate()).negate();
  }

  private static IntVector along(Point coordinates, Rational last) {
    List<Rational> all = new ArrayList<>(coordinates.coordinates());
    all.add(last);
    return IntVector.along(Point.of(all));
  }
}
