package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The points of a walk, in the polytope's own coordinates. */
final class Listing implements Iterator<Point> {
  private static final int POINTS_PER_REPORT = 1 << 10;

  private final Walk walk;
  private final IntVector[] axes;
  // starts[k] is the point whose lattice coordinates are those of this line before k, and then 0.
  private final IntVector[] starts;
  private final Rational[] coordinates;
  private final List<Rational> view;
  // The coordinates that change along a line, and by how much.
  private final int[] moving;
  private final Rational[] strides;
  private @Nullable IntVector shown;
  private long left;
  private boolean atStart;
  private int listed;

  Listing(TreeCursor cursor, Subtree subtree) {
    walk = new Walk(cursor, subtree);
    axes = cursor.dilation.body.frame().axes().toArray(new IntVector[0]);
    starts = new IntVector[axes.length + 1];
    starts[0] = cursor.dilation.origin();
    coordinates = new Rational[starts[0].length()];
    view = Arrays.asList(coordinates);
    IntVector along = axes[axes.length - 1];
    moving = IntStream.range(0, along.length()).filter(i -> along.signum(i) != 0).toArray();
    strides = along.toPoint().coordinates().toArray(new Rational[0]);
  }

  /** Returns about the steps for one point with this many coordinates. */
  static double stepsPerPoint(int ambient) {
    return 30 + 3.0 * ambient;
  }

  @Override
  public boolean hasNext() {
    if (left == 0 && walk.nextLine()) {
      for (int k = walk.changed(); k < axes.length; k++) {
        starts[k + 1] = starts[k].combine(BigInteger.ONE, walk.value(k), axes[k], Divisor.ONE);
      }
      // No reader gets to the end of a line that is longer than this says.
      left = walk.length();
      atStart = true;
    }
    return left > 0;
  }

  @Override
  public Point next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    if (++listed % POINTS_PER_REPORT == 0) {
      Budget.spend((long) (POINTS_PER_REPORT * stepsPerPoint(coordinates.length)));
    }
    if (atStart) {
      show(starts[axes.length]);
    } else {
      for (int i : moving) {
        coordinates[i] = coordinates[i].add(strides[i]);
      }
    }
    atStart = false;
    left--;
    return Point.of(view);
  }

  private void show(IntVector start) {
    IntVector before = shown;
    for (int i = 0; i < coordinates.length; i++) {
      if (!start.isSmall()) {
        coordinates[i] = Rational.of(start.get(i));
      } else if (before == null || before.word(i) != start.word(i) || strides[i].signum() != 0) {
        coordinates[i] = Rational.of(start.word(i));
      }
    }
    shown = start.isSmall() ? start : null;
  }
}
