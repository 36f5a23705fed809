package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * What a moved apex does to the points of a parallelepiped. The group's point a becomes (a + steps)
 * mod D, and its height over the apex, rounded down, is then (Σ w_j·a_j + rest)/D.
 */
@SuppressWarnings("ArrayRecordComponent") // Offsets are never compared.
record Offset(long[] steps, long rest) {
  /**
   * Takes a cone, whose coordinates of the unit vectors start at a column.
   *
   * @param origin the vector along (o, 1), where o is the origin as seen from the apex
   * @param removed the facets that the cone lacks, which the offset then takes care of
   */
  static Offset of(Tableau cone, int first, IntVector origin, int[] weights, boolean[] removed) {
    return of(
        coordinates(cone, first, origin),
        origin.get(cone.rank()),
        cone.denominator().value(),
        weights,
        removed);
  }

  /** Takes the {@link #coordinates} of the origin, with their further denominator. */
  static Offset of(
      IntVector coordinates, BigInteger scale, BigInteger size, int[] weights, boolean[] removed) {
    long[] steps = new long[weights.length];
    BigInteger rest = BigInteger.ZERO;
    BigInteger height = BigInteger.ZERO;
    for (int j = 0; j < steps.length; j++) {
      BigInteger weight = BigInteger.valueOf(weights[j]);
      BigInteger whole =
          floor(coordinates.get(j).subtract(removed[j] ? BigInteger.ONE : BigInteger.ZERO), scale);
      steps[j] = whole.mod(size).longValueExact();
      rest = rest.subtract(whole.multiply(weight));
      height = height.add(coordinates.get(j).multiply(weight));
    }
    return new Offset(
        steps, rest.add(floor(height, scale.multiply(size)).multiply(size)).longValueExact());
  }

  /** Returns what removing some facets does. A coordinate in (0, D] is held less 1. */
  static Offset of(boolean[] removed) {
    long[] steps = new long[removed.length];
    Arrays.setAll(steps, j -> removed[j] ? -1 : 0);
    return new Offset(steps, -Arrays.stream(steps).sum());
  }

  /** Takes the coordinates in words, for rays of height 1, and leaves the steps unreduced. */
  static Offset of(long[] coordinates, long scale, long removed) {
    long[] steps = new long[coordinates.length];
    long rest = 0;
    for (int j = 0; j < steps.length; j++) {
      long lowered = coordinates[j] - ((removed >>> j) & 1);
      steps[j] = scale == 1 ? lowered : Math.floorDiv(lowered, scale);
      rest -= steps[j];
    }
    return new Offset(steps, rest);
  }

  private static BigInteger floor(BigInteger top, BigInteger bottom) {
    return top.subtract(top.mod(bottom)).divide(bottom);
  }

  /** Returns those of the origin in a cone, times D and times the origin's last entry. */
  static IntVector coordinates(Tableau cone, int first, IntVector origin) {
    int rank = cone.rank();
    IntVector top = origin.slice(0, rank);
    return IntVector.generate(rank, j -> cone.row(j).slice(first, first + rank).dot(top));
  }
}
