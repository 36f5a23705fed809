package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * What a checkpoint of version 1 relies on in the parallelepipeds.
 *
 * <p>That version does not say which code wrote it. So today's code is tried on fixed polytopes,
 * and must give the digests that the first release gives. If a change of tuning breaks one, such
 * checkpoints start afresh, and the tests say so: keep the old tuning here for them.
 */
final class WalksOfVersionOne {
  private static final String WHOLE_SIMPLICES =
      "8a88dc0f1c12e81d9a8e948f53acf7e0e27efbf63b86c8203b84d9cc873b06e2";
  private static final String PARTS_OF_SIMPLICES =
      "0d3167b09b60c35518202044eed29ac53d42de487b9830e14bccb36b6ed6e774";

  // The least size of a part in the first release.
  private static final double MIN_POINTS_PER_PART = 1 << 24;

  // How far a later cost model may have moved the cut.
  private static final int MAX_CUT_DISTANCE = 32;

  // So many that a change of a hundredth in the lattice reduction's constants shows.
  private static final int CONES = 1500;
  // The dimensions of those cones run from 2 up to this.
  private static final int MAX_DIMENSION = 11;

  private WalksOfVersionOne() {}

  /** Returns today's split, and then those near it. */
  static List<String> splitsNear(int cut, double pointsPerPart) {
    Set<String> splits = new LinkedHashSet<>();
    for (int distance = 0; distance <= MAX_CUT_DISTANCE; distance++) {
      for (double points : List.of(pointsPerPart, Double.POSITIVE_INFINITY, MIN_POINTS_PER_PART)) {
        splits.add(TriangulationJob.split(cut + distance, points));
        splits.add(TriangulationJob.split(Math.max(0, cut - distance), points));
      }
    }
    return List.copyOf(splits);
  }

  /**
   * Returns the job for a lattice polytope as the first release split it, without a {@link
   * LatticeWalk}.
   */
  static TriangulationJob latticeJob(PlacingTree tree) {
    int rank = tree.generic().size();
    double seconds =
        tree.estimate(
            simplex ->
                CostModel.pivot(rank, tree.size() + rank)
                    + CostModel.walk(simplex.denominator().doubleValue(), rank),
            TriangulationJob.SAMPLE_WIDTH,
            Double.POSITIVE_INFINITY);
    return TriangulationJob.of(tree, Target.HEIGHTS, null, seconds);
  }

  static boolean agree(boolean withinSimplices) {
    return wholeSimplices().equals(WHOLE_SIMPLICES)
        && (!withinSimplices || partsOfSimplices().equals(PARTS_OF_SIMPLICES));
  }

  private static String wholeSimplices() {
    Digest digest = new Digest();
    for (Target target : Target.values()) {
      run(digest, new TriangulationJob(tree(3, 12, 3, 1, 0), target, 8, Double.POSITIVE_INFINITY));
    }
    return digest.hex();
  }

  private static String partsOfSimplices() {
    Digest digest = new Digest();
    run(digest, new TriangulationJob(tree(3, 4, 12, 1, 0), Target.CROSSINGS, 3, 300));
    // Rational vertices, so that the cones are split by lower rays.
    run(digest, new TriangulationJob(tree(3, 4, 400, 40, 0), Target.HEIGHTS, 3, 1e8));
    digest.add(HeightCone.tuning());
    for (int i = 0; i < CONES; i++) {
      int dimension = 2 + i % (MAX_DIMENSION - 1);
      PlacingTree tree = tree(dimension, dimension + 1, 2 + (i >> (dimension / 2)), 2 + i % 7, i);
      Tableau root = tree.root();
      if (root.rank() > dimension) {
        digest.add(HeightCone.of(tree, root, Target.heights(tree, root)).children().toString());
      }
    }
    return digest.hex();
  }

  private static void run(Digest digest, TriangulationJob job) {
    job.units().forEach(unit -> digest.add(job.run(unit)));
  }

  private static PlacingTree tree(int dimension, int points, int bound, int denominator, int seed) {
    Random random = new Random(seed);
    List<IntVector> rays = new ArrayList<>();
    while (rays.size() < points) {
      long[] ray = new long[dimension + 1];
      for (int i = 0; i < dimension; i++) {
        ray[i] = random.nextInt(2 * bound + 1) - (long) bound;
      }
      ray[dimension] = 1L + random.nextInt(denominator);
      rays.add(IntVector.of(ray).primitive());
    }
    return new PlacingTree(rays, IntVector.units(dimension + 1));
  }
}
