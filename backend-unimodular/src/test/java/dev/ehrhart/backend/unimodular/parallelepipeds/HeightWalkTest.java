package dev.ehrhart.backend.unimodular.parallelepipeds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The blocked walk against its plain twin, which takes one point at a time. */
class HeightWalkTest {
  private record Cone(
      Cosets cosets, List<IntVector> rays, List<Integer> weights, List<Boolean> removed) {
    /** Draws rays at positive heights. A common factor makes the group non-cyclic. */
    static Cone draw(Random random, int rank, int size, int factor, int heights) {
      while (true) {
        List<IntVector> rays =
            IntStream.range(0, rank)
                .mapToObj(
                    j ->
                        IntVector.of(
                                random
                                    .longs(rank - 1L, -size, size + 1L)
                                    .map(x -> x * factor)
                                    .toArray())
                            .append(BigInteger.valueOf(1L + random.nextInt(heights))))
                .toList();
        if (Tableau.of(rays, rank).rank() == rank) {
          return new Cone(
              Cosets.of(Tableau.inverse(rays), 0),
              rays,
              rays.stream().map(ray -> ray.get(rank - 1).intValueExact()).toList(),
              rays.stream().map(ray -> random.nextBoolean()).toList());
        }
      }
    }

    long[] walk(int part, int parts) {
      boolean[] flags = new boolean[removed.size()];
      IntStream.range(0, flags.length).forEach(j -> flags[j] = removed.get(j));
      long[] histogram = histogram();
      HeightWalk.add(
          cosets,
          weights.stream().mapToInt(Integer::intValue).toArray(),
          flags,
          part,
          parts,
          histogram);
      return histogram;
    }

    long[] plain(long from, long to) {
      long[] histogram = histogram();
      long[] point = new long[rays.size()];
      for (long index = from; index < to; index++) {
        cosets.point(index, point);
        long sum = 0;
        for (int j = 0; j < point.length; j++) {
          sum += weights.get(j) * (point[j] == 0 && removed.get(j) ? cosets.size() : point[j]);
        }
        histogram[(int) (sum / cosets.size())]++;
      }
      return histogram;
    }

    private long[] histogram() {
      return new long[1 + weights.stream().mapToInt(Integer::intValue).sum()];
    }
  }

  @Property(seed = "1", tries = 200)
  void theCosetsAreDistinctLatticePoints(@ForAll long seed) {
    Random random = new Random(seed);
    Cone cone = Cone.draw(random, 4, 3, 1 + random.nextInt(2), 3);
    int size = (int) cone.cosets.size();
    long[] table = cone.cosets.table(size);
    Set<IntVector> seen = new HashSet<>();
    IntVector[] coordinates = IntVector.transpose(cone.rays.toArray(new IntVector[0]), 4);
    for (int k = 0; k < size; k++) {
      long[] point = new long[4];
      cone.cosets.point(k, point);
      assertThat(Arrays.copyOfRange(table, 4 * k, 4 * k + 4)).isEqualTo(point);
      assertThat(
              IntVector.of(point)
                  .dots(coordinates)
                  .centered(Divisor.of(BigInteger.valueOf(size)))
                  .isZero())
          .isTrue();
      seen.add(IntVector.of(point));
    }
    assertThat(seen).hasSize(size);
  }

  @Property(seed = "2", tries = 150)
  void anyNumberOfPartsAddsUpToThePlainWalk(@ForAll long seed) {
    Random random = new Random(seed);
    Cone cone =
        Cone.draw(
            random,
            2 + random.nextInt(4),
            1 + random.nextInt(7),
            1 + random.nextInt(3),
            random.nextBoolean() ? 1 : 4);
    int parts = 1 + random.nextInt(3);
    long[] sum = cone.histogram();
    for (int part = 0; part < parts; part++) {
      long[] share = cone.walk(part, parts);
      Arrays.setAll(sum, height -> sum[height] + share[height]);
    }
    assertThat(sum).isEqualTo(cone.plain(0, cone.cosets.size()));
  }

  @Property(seed = "3", tries = 20)
  void coordinatesBeyondAnIntAreComparedByRank(@ForAll long seed) {
    Random random = new Random(seed);
    Cone cone =
        Stream.generate(() -> Cone.draw(random, 4, 4000, 1 + random.nextInt(2), 2))
            .filter(c -> c.cosets.size() > Integer.MAX_VALUE)
            .findFirst()
            .orElseThrow();
    int parts = (int) (cone.cosets.size() / 50_000);
    int part = random.nextInt(parts - 1);
    long share = cone.cosets.size() / parts;
    assertThat(cone.walk(part, parts)).isEqualTo(cone.plain(share * part, share * (part + 1)));
  }
}
