package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;

/**
 * Bounds the coordinates of a hull without a linear program, for as long as each was fixed at an
 * end of its range. What is left is then a face: the hull of the points that have those values. In
 * a 0/1 polytope, for example, that is always so.
 */
final class Faces {
  private static final int NO_FACE = -1;

  private final boolean interior;
  private final double[][] floors;
  private final double[][] ceilings;
  // The points of each level's face, and how many they are.
  private final int[][] members;
  private final int[] sizes;

  Faces(CentredDilation dilation) {
    int n = dilation.dimension;
    int count = dilation.points.size();
    Budget.spend(20L * n * count);
    interior = dilation.interior;
    floors = new double[n][count];
    ceilings = new double[n][count];
    members = new int[n][count];
    sizes = new int[n];
    sizes[0] = count;
    for (int i = 0; i < count; i++) {
      members[0][i] = i;
      IntVector point = dilation.points.get(i);
      for (int j = 0; j < n; j++) {
        if (point.isSmall()) {
          floors[j][i] = (double) Math.floorDiv(point.word(j), point.word(n));
          ceilings[j][i] = (double) -Math.floorDiv(-point.word(j), point.word(n));
        } else {
          Rational value = Rational.of(point.get(j), point.get(n));
          floors[j][i] = value.floor().doubleValue();
          ceilings[j][i] = value.ceiling().doubleValue();
        }
      }
    }
  }

  /** Returns about the work of bounding a level. */
  long steps(int level) {
    return 20 + 4L * sizes[Math.max(0, level - 1)];
  }

  /** Writes the range of a level, if the earlier values leave a face, and tells whether they do. */
  boolean bound(int level, double[] values, double[] ends) {
    if (level > 0) {
      sizes[level] = restrict(level - 1, values[level - 1]);
    }
    ends[0] = Double.POSITIVE_INFINITY;
    ends[1] = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < sizes[level] && !(interior && level > 0); k++) {
      ends[0] = Math.min(ends[0], ceilings[level][members[level][k]]);
      ends[1] = Math.max(ends[1], floors[level][members[level][k]]);
    }
    return sizes[level] != NO_FACE;
  }

  /** Lists the points of a level's face that have a value, unless others lie on both sides. */
  private int restrict(int level, double value) {
    boolean anyBelow = false;
    boolean anyAbove = false;
    int size = 0;
    for (int k = 0; k < sizes[level]; k++) {
      int point = members[level][k];
      if (floors[level][point] < value) {
        anyBelow = true;
      } else if (ceilings[level][point] > value) {
        anyAbove = true;
      } else {
        members[level + 1][size++] = point;
      }
    }
    return sizes[level] == NO_FACE || (anyBelow && anyAbove) ? NO_FACE : size;
  }
}
