package dev.ehrhart.tck.reference;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Box;
import dev.ehrhart.internal.check.PlainCount;
import java.util.ArrayList;
import java.util.List;

/** The lattice points of one dilation, by trying those of a box against every facet. */
public final class PlainPoints {
  private PlainPoints() {}

  /** Returns them in lexicographic order. */
  public static List<Point> of(Points points, Region region, Rational t) {
    Polytope hull = Reference.hull(points);
    int mostSide = region == Region.CLOSED ? 0 : -1;
    List<Point> inside = new ArrayList<>();
    new Box(hull.vertices().stream().map(v -> v.scale(t)).toList(), hull.ambientDimension())
        .forEach(
            PlainCount.mayStart(hull, t),
            x -> {
              if (hull.equations().stream().allMatch(row -> side(row, x, t) == 0)
                  && hull.facets().stream().allMatch(row -> side(row, x, t) <= mostSide)) {
                inside.add(x);
              }
            });
    return inside;
  }

  private static int side(Constraint row, Point x, Rational t) {
    return row.normal().dot(x).subtract(row.bound().multiply(t)).signum();
  }
}
