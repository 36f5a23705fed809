package dev.ehrhart.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lattice point b of a simplex's determined sets, with the interval I_b of its levels. */
public final class DeterminedPoint {
  private final Point point;
  private final Interval levels;

  private DeterminedPoint(Point point, Interval levels) {
    this.point = point;
    this.levels = levels;
  }

  /** Pairs b with I_b. */
  public static DeterminedPoint of(Point point, Interval levels) {
    return new DeterminedPoint(point, levels);
  }

  /** Returns b. */
  public Point point() {
    return point;
  }

  /** Returns I_b. */
  public Interval levels() {
    return levels;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeterminedPoint that
        && point.equals(that.point)
        && levels.equals(that.levels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(point, levels);
  }

  @Override
  public String toString() {
    return "(" + point + "): " + levels;
  }
}
