package dev.ehrhart.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The convex hull of some points. Repeated and inner points are allowed. */
public final class Points implements Description {
  private static final long serialVersionUID = 1L;

  private final int ambientDimension;
  private final Point[] points;
  private final String @Nullable [] variables;

  private Points(int ambientDimension, List<Point> points, String @Nullable [] variables) {
    this.variables = variables;
    if (ambientDimension < 0) {
      throw new InvalidInputException("the dimension " + ambientDimension + " is negative");
    }
    this.ambientDimension = ambientDimension;
    this.points = points.toArray(new Point[0]);
    for (int i = 0; i < this.points.length; i++) {
      if (this.points[i].dimension() != ambientDimension) {
        throw new InvalidInputException(
            "point "
                + (i + 1)
                + " has "
                + this.points[i].dimension()
                + " coordinates, but the first has "
                + ambientDimension);
      }
    }
  }

  /** Returns the hull of one or more points of the same dimension. */
  public static Points of(List<Point> points) {
    if (points.isEmpty()) {
      throw new InvalidInputException("there are no points");
    }
    return new Points(points.get(0).dimension(), points, null);
  }

  /** Returns the empty polytope in R^N. */
  public static Points empty(int ambientDimension) {
    return new Points(ambientDimension, List.of(), null);
  }

  /** Reads points with semicolons or line ends between them, such as {@code "0 0; 1/2 0; 0 3"}. */
  public static Points parse(String text) {
    List<Point> points = new ArrayList<>();
    for (String row : text.split("[;\\r\\n]", -1)) {
      if (!row.isBlank()) {
        try {
          points.add(Point.parse(row));
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              "point " + (points.size() + 1) + ": " + e.getMessage(), e);
        }
      }
    }
    return of(points);
  }

  /** Returns the points, as they were given. */
  public List<Point> points() {
    return Collections.unmodifiableList(Arrays.asList(points));
  }

  /** Returns the same points, with a name for each coordinate. */
  public Points withVariables(List<String> names) {
    if (names.size() != ambientDimension) {
      throw new InvalidInputException(
          names.size() + " names for " + ambientDimension + " coordinates");
    }
    return new Points(ambientDimension, points(), List.copyOf(names).toArray(new String[0]));
  }

  @Override
  public List<String> variables() {
    return variables == null ? List.of() : List.of(variables);
  }

  @Override
  public int ambientDimension() {
    return ambientDimension;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Points that
        && ambientDimension == that.ambientDimension
        && Arrays.equals(points, that.points);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(points);
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return Arrays.stream(points).map(Point::toString).collect(Collectors.joining("; "));
  }
}
