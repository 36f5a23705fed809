package dev.ehrhart.internal.check;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Polytopes small enough for any backend, in up to four dimensions: full or flat, with the origin
 * inside, outside, on the boundary or off the affine hull, and with repeated and inner points.
 *
 * <p>Each is a rational multiple of a lattice polytope, as every rational polytope is. The sequence
 * of {@link Random} is specified, so a seed gives the same polytopes everywhere.
 */
public final class RandomPolytopes {
  private static final int[] AMBIENT_DIMENSIONS = {1, 2, 2, 2, 2, 3, 3, 3, 3, 4};
  // For each ambient dimension, the largest coordinate of the lattice polytope.
  private static final int[] RADII = {0, 12, 6, 3, 2};

  private final Random random;

  private RandomPolytopes(long seed) {
    random = new Random(seed);
  }

  /** Starts the draw of one polytope in the sequence of a seed. */
  public static RandomPolytopes at(long seed, int index) {
    // Random gives related numbers for related seeds, so the bits are mixed first.
    long mixed = (new Random(seed).nextLong() + index) * 0x9E3779B97F4A7C15L;
    return new RandomPolytopes(((mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L) >>> 16);
  }

  public Points polytope() {
    return draw(random.nextInt(4));
  }

  /** Returns n + 1 points of an affine space of dimension n. They may be affinely dependent. */
  public Points simplex() {
    return draw(0);
  }

  private Points draw(int morePoints) {
    int ambient = AMBIENT_DIMENSIONS[random.nextInt(AMBIENT_DIMENSIONS.length)];
    int radius = 1 + random.nextInt(RADII[ambient]);
    int dimension = random.nextInt(3) == 0 ? 1 + random.nextInt(Math.max(1, ambient - 1)) : ambient;
    if (random.nextInt(30) == 0) {
      dimension = 0;
    }
    List<Point> points = new ArrayList<>();
    if (dimension < ambient) {
      Point base = random.nextBoolean() ? point(ambient, 2) : point(ambient, 0);
      List<Point> directions = new ArrayList<>();
      while (directions.size() < dimension) {
        Point direction = point(ambient, 1);
        if (direction.dot(direction).signum() != 0) {
          directions.add(direction);
        }
      }
      while (points.size() <= dimension + morePoints) {
        Point point = base;
        for (Point direction : directions) {
          point = point.add(direction.scale(Rational.of(between(dimension == 1 ? 2 : 1))));
        }
        points.add(point);
      }
    } else {
      Point centre = point(ambient, random.nextInt(3) == 0 ? RADII[ambient] / 3 : 0);
      while (points.size() <= dimension + morePoints) {
        points.add(
            random.nextInt(10) == 0 ? point(ambient, 0) : centre.add(point(ambient, radius)));
      }
    }
    Rational factor = Rational.of(1 + random.nextInt(3), 1 + random.nextInt(6));
    return Points.of(points.stream().map(point -> point.scale(factor)).toList());
  }

  private Point point(int length, int radius) {
    long[] coordinates = new long[length];
    for (int i = 0; i < length; i++) {
      coordinates[i] = between(radius);
    }
    return Point.of(coordinates);
  }

  private int between(int radius) {
    return random.nextInt(2 * radius + 1) - radius;
  }
}
