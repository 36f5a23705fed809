package dev.ehrhart.backend.unimodular.barvinok;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Random cones, and the lattice points of a box on which to compare them. */
public final class Boxes {
  private Boxes() {}

  /** Returns the points whose coordinates are at most a radius in size. */
  public static List<IntVector> points(int dimension, int radius) {
    List<IntVector> points = List.of(IntVector.of());
    for (int i = 0; i < dimension; i++) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      LongStream.rangeClosed(-radius, radius)
                          .mapToObj(x -> point.append(BigInteger.valueOf(x))))
              .toList();
    }
    return points;
  }

  /** Draws independent primitive vectors. */
  public static List<IntVector> basis(Random random, int dimension, long bound) {
    while (true) {
      List<IntVector> rays =
          Stream.generate(() -> IntVector.of(random.longs(dimension, -bound, bound + 1).toArray()))
              .limit(dimension)
              .toList();
      if (Tableau.independent(rays).length == dimension) {
        return rays.stream().map(IntVector::primitive).toList();
      }
    }
  }

  /** Returns 1 if a point lies in the cone of some facets, of which some are open, and else 0. */
  public static int indicator(Tableau facets, IntPredicate open, IntVector point) {
    return IntStream.range(0, facets.rank())
            .allMatch(i -> facets.row(i).dotSign(point) >= (open.test(i) ? 1 : 0))
        ? 1
        : 0;
  }
}
