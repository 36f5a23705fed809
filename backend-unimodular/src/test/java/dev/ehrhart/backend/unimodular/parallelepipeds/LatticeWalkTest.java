package dev.ehrhart.backend.unimodular.parallelepipeds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.spi.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The walks for lattice polytopes against the general one, which takes rays of any heights. */
class LatticeWalkTest {
  @ParameterizedTest
  @CsvSource({
    // Small groups, with lanes of each width and none.
    "2, 9, 9, 1",
    "5, 16, 2, 1",
    "10, 16, 2, 1",
    "13, 19, 1, 1",
    "17, 21, 1, 1",
    "22, 25, 1, 1",
    "31, 33, 1, 1",
    // Vertices that generate a sublattice, and groups that are far from cyclic.
    "4, 10, 2, 2",
    "3, 8, 3, 12",
    // Large groups, in a packed tree and in a plain one.
    "1, 2, 90000, 1",
    "2, 7, 900, 1",
    "3, 8, 60, 1",
    "6, 10, 9, 1",
    "7, 9, 4, 2",
    "14, 16, 2, 1",
    // Groups for the walk by fractions, also at a rank that the sliced walk does not take.
    "10, 14, 3, 1",
    "17, 19, 2, 1"
  })
  void aTriangulationHasTheSameHeights(int dimension, int points, int bound, int factor) {
    Random random = new Random(dimension);
    for (int round = 0; round < 5; round++) {
      PlacingTree tree = tree(random, dimension, points, bound, factor);
      int cut = random.nextInt(points);
      double share =
          round % 2 == 0
              ? Double.POSITIVE_INFINITY
              : 1 + tree.root().denominator().doubleValue() / 2;
      assertThat(
              sum(
                  new TriangulationJob(
                      tree, Target.HEIGHTS, cut, share, new LatticeWalk(tree, null))))
          .isEqualTo(sum(new TriangulationJob(tree, Target.HEIGHTS, 0, Double.POSITIVE_INFINITY)));
    }
  }

  @Property(seed = "1", tries = 200)
  void slicedPartsAddUpToTheWalkInInts(@ForAll long seed) {
    Random random = new Random(seed);
    int rank = 2 + random.nextInt(14);
    Cosets cosets = cyclic(random, rank, 120L * (10 + random.nextInt(900)) + random.nextInt(2));
    Assume.that(SlicedWalk.suits(cosets));
    boolean[] removed = removed(random, rank);
    long[] histogram = new long[rank + 1];
    SlicedWalk walk = new SlicedWalk(histogram);
    for (int parts = 1 + random.nextInt(3), part = 0; part < parts; part++) {
      walk.add(cosets, removed, part, parts);
    }
    assertThat(histogram).isEqualTo(heights(cosets, removed));
  }

  /** Rounding matters most in the largest groups, and the sums are fullest at the highest rank. */
  @Property(seed = "1", tries = 60)
  void fractionsGiveTheHeightsOfTheWalkInInts(@ForAll long seed) {
    Random random = new Random(seed);
    int rank = random.nextBoolean() ? 31 : 2 + random.nextInt(30);
    long size = random.nextBoolean() ? FractionWalk.MAX_SIZE / 120 : 1 + random.nextInt(99);
    Cosets cosets = cyclic(random, rank, 120 * size + random.nextInt(2));
    boolean[] removed = removed(random, rank);
    long[] histogram = new long[rank + 1];
    FractionWalk walk = new FractionWalk(histogram);
    walk.add(cosets, Offset.of(removed));
    walk.flush();
    assertThat(histogram).isEqualTo(heights(cosets, removed));
  }

  /** Draws a generator whose coordinates may be 0, tiny or of low order. */
  private static Cosets cyclic(Random random, int rank, long size) {
    IntVector[] rows = new IntVector[rank];
    long sum = 0;
    for (int j = rank - 1; j >= 0; j--) {
      long any = random.nextInt((int) size);
      long[] kinds = {0, 1, size - 1, size / 2, size / 60, any, any, any, any};
      long entry = j == 0 ? -sum : j == rank - 1 ? 1 : kinds[random.nextInt(kinds.length)];
      rows[j] = IntVector.of(entry);
      sum += entry;
    }
    return Cosets.of(Tableau.ofRows(rows, Divisor.of(BigInteger.valueOf(size))), 0);
  }

  private static boolean[] removed(Random random, int rank) {
    boolean[] removed = new boolean[rank];
    for (int j = 0; j < rank; j++) {
      removed[j] = random.nextBoolean();
    }
    return removed;
  }

  private static long[] heights(Cosets cosets, boolean[] removed) {
    int[] ones = new int[removed.length];
    Arrays.fill(ones, 1);
    long[] heights = new long[removed.length + 1];
    HeightWalk.add(cosets, ones, removed, 0, 1, heights);
    return heights;
  }

  @Test
  void aSplitOfAnEarlierReleaseKeepsItsParts() {
    PlacingTree tree =
        new PlacingTree(
            List.of(IntVector.of(0, 0, 1), IntVector.of(100, 1, 1), IntVector.of(3, 80, 1)),
            IntVector.units(3));
    TriangulationJob general = new TriangulationJob(tree, Target.HEIGHTS, 0, 3000);
    TriangulationJob job =
        new TriangulationJob(tree, Target.HEIGHTS, 0, 3000, new LatticeWalk(tree, null));
    assertThat(firstPart(job)).isNotEqualTo(firstPart(general));
    assertThat(firstPart(job.withSplit(general.split()))).isEqualTo(firstPart(general));
    assertThat(firstPart(job.withSplit(job.split()))).isEqualTo(firstPart(job));
  }

  @Test
  void aJobSurvivesTheTripToAnotherMachine() throws Exception {
    PlacingTree tree = tree(new Random(2), 4, 9, 12, 1);
    TriangulationJob job =
        new TriangulationJob(
            tree, Target.HEIGHTS, 6, Double.POSITIVE_INFINITY, new LatticeWalk(tree, null));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(sum((TriangulationJob) in.readObject())).isEqualTo(sum(job));
    }
  }

  private static List<BigInteger> firstPart(TriangulationJob job) {
    Tally tally = job.run(job.units().findFirst().orElseThrow());
    return tally.get(tally.keys().get(0));
  }

  private static List<BigInteger> sum(TriangulationJob job) {
    Tally tally = Tally.empty();
    job.units().forEach(unit -> tally.add(job.run(unit)));
    assertThat(tally.keys()).hasSize(1);
    return tally.get(tally.keys().get(0));
  }

  /** Draws points with the coordinates 0, factor, …, bound·factor. In high dimension most are 0. */
  private static PlacingTree tree(Random random, int dimension, int points, int bound, int factor) {
    int spread = 1 + dimension / 16;
    List<IntVector> vectors = new ArrayList<>();
    while (Tableau.independent(vectors).length <= dimension) {
      vectors.clear();
      while (vectors.size() < points) {
        long[] vector = new long[dimension + 1];
        Arrays.setAll(
            vector,
            i -> random.nextInt(spread) > 0 ? 0 : (long) factor * random.nextInt(bound + 1));
        vector[dimension] = 1;
        vectors.add(IntVector.of(vector));
      }
    }
    return new PlacingTree(vectors, IntVector.units(dimension + 1));
  }
}
