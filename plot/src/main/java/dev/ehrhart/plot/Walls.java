package dev.ehrhart.plot;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The chambers of one or two parameters as figures in the plane. One parameter runs along the first
 * axis.
 */
final class Walls {
  // Beyond the last corner, an endless chamber is shown for this long or for half the span of the
  // corners.
  private static final Rational LEAST_REACH = Rational.of(10);
  // On a side without any chamber, one unit or this share of the span shows that it is empty.
  private static final Rational EMPTY_SHARE = Rational.of(1, 10);

  private Walls() {}

  /**
   * Returns, for both axes, integer ranges that hold every corner and show each endless chamber.
   */
  static List<Interval> frame(List<Chamber> chambers) {
    List<Point> corners = chambers.stream().flatMap(chamber -> corners(chamber).stream()).toList();
    List<Interval> tight = List.of(span(corners, 0), span(corners, 1));
    List<Interval> wide = new ArrayList<>();
    for (Interval range : tight) {
      Rational reach = margin(range, Rational.of(1, 2), LEAST_REACH);
      wide.add(Interval.closed(range.from().subtract(reach), range.to().add(reach)));
    }
    List<Point> seen =
        chambers.stream().flatMap(chamber -> outline(chamber, wide).stream()).toList();
    List<Interval> frame = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      Interval used = span(seen, axis);
      Interval most = wide.get(axis);
      Rational gap = margin(used, EMPTY_SHARE, Rational.ONE);
      frame.add(
          Interval.closed(
              Collections.max(List.of(most.from(), used.from().subtract(gap))),
              Collections.min(List.of(most.to(), used.to().add(gap)))));
    }
    return frame;
  }

  /** Returns the corners of a closed chamber within a frame, in order (Sutherland and Hodgman). */
  static List<Point> outline(Chamber chamber, List<Interval> frame) {
    Interval x = frame.get(0);
    Interval y = frame.get(1);
    List<Point> polygon =
        List.of(
            point(x.from(), y.from()),
            point(x.to(), y.from()),
            point(x.to(), y.to()),
            point(x.from(), y.to()));
    for (Constraint side : sides(chamber)) {
      Set<Point> kept = new LinkedHashSet<>();
      for (int i = 0; i < polygon.size(); i++) {
        Point from = polygon.get(i);
        Point to = polygon.get((i + 1) % polygon.size());
        Rational before = excess(side, from);
        Rational after = excess(side, to);
        if (before.signum() <= 0) {
          kept.add(from);
        }
        if (before.signum() * after.signum() < 0) {
          kept.add(from.add(to.subtract(from).scale(before.divide(before.subtract(after)))));
        }
      }
      polygon = List.copyOf(kept);
    }
    return polygon;
  }

  static Point point(Rational x, Rational y) {
    return Point.of(List.of(x, y));
  }

  /**
   * Returns the vertices or, if the sides are all parallel, the point of each that is nearest to 0.
   */
  private static List<Point> corners(Chamber chamber) {
    CancelledException.throwIfInterrupted();
    List<Constraint> sides = sides(chamber);
    List<Point> corners = new ArrayList<>();
    for (Constraint first : sides) {
      for (Constraint second : sides) {
        Point a = first.normal();
        Point across = point(second.normal().get(1), second.normal().get(0).negate());
        if (a.dot(across).signum() > 0) {
          Point foot = foot(second);
          corners.add(foot.subtract(across.scale(excess(first, foot).divide(a.dot(across)))));
        }
      }
    }
    if (corners.isEmpty()) {
      sides.forEach(side -> corners.add(foot(side)));
    }
    corners.removeIf(corner -> sides.stream().anyMatch(side -> excess(side, corner).signum() > 0));
    return corners;
  }

  private static Point foot(Constraint side) {
    return side.normal().scale(side.bound().divide(side.normal().dot(side.normal())));
  }

  private static List<Constraint> sides(Chamber chamber) {
    List<Constraint> sides = new ArrayList<>();
    for (Constraint row :
        Stream.concat(chamber.closed().stream(), chamber.strict().stream()).toList()) {
      Point normal =
          row.normal().dimension() == 2 ? row.normal() : point(row.normal().get(0), Rational.ZERO);
      sides.add(Constraint.atMost(normal, row.bound()));
      if (row.isEquation()) {
        sides.add(Constraint.atLeast(normal, row.bound()));
      }
    }
    return sides;
  }

  private static Rational excess(Constraint side, Point point) {
    return side.normal().dot(point).subtract(side.bound());
  }

  private static Interval span(List<Point> points, int axis) {
    List<Rational> values =
        points.isEmpty()
            ? List.of(Rational.ZERO)
            : points.stream().map(point -> point.get(axis)).toList();
    return Interval.closed(
        Rational.of(Collections.min(values).floor()),
        Rational.of(Collections.max(values).ceiling()));
  }

  private static Rational margin(Interval range, Rational share, Rational least) {
    Rational part = Rational.of(range.to().subtract(range.from()).multiply(share).floor());
    return Collections.max(List.of(part, least));
  }
}
