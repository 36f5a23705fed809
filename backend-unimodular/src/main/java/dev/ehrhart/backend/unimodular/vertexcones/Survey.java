package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.backend.unimodular.sampling.Lottery;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * Estimates the size of a decomposition from a few vertices, and one random path below each cone.
 */
final class Survey {
  private static final int VERTICES = 8;
  private static final int SAMPLE_WIDTH = 2;
  private static final double SECONDS_PER_ENTRY = 3e-9;

  /** The seconds for all vertices. */
  double seconds;

  /** The share of them that finds and triangulates the cones, which every part repeats. */
  double overhead;

  /** The number of cones in all triangulations. */
  double simplices;

  /** Samples vertices until the estimate is complete or exceeds a rival's. */
  Survey(
      Corners corners,
      IntFunction<Costs> costsAt,
      IntFunction<Splitter> splitterAt,
      double enough) {
    int sampled = Math.min(VERTICES, corners.size());
    double scale = (double) corners.size() / sampled;
    overhead = corners.size() * corners.secondsPerCone();
    seconds = overhead;
    SplittableRandom random = new SplittableRandom(corners.size());
    for (int i = 0; i < sampled && seconds <= enough; i++) {
      int vertex = (int) ((i + 0.5) * scale);
      Costs costs = costsAt.apply(vertex);
      Splitter splitter = splitterAt.apply(vertex);
      TangentCone cone = corners.cone(vertex);
      PlacingTree tree = cone.tree();
      double pivot = SECONDS_PER_ENTRY * corners.dimension() * (tree.size() + corners.dimension());
      double rest = (enough - seconds) / scale;
      seconds +=
          scale
              * tree.estimate(
                  simplex ->
                      pivot + probe(splitter.orient(cone.cone(simplex)), splitter, costs, random),
                  SAMPLE_WIDTH,
                  rest);
      if (seconds <= enough) {
        double count = scale * tree.estimate(simplex -> 1, SAMPLE_WIDTH, Double.POSITIVE_INFINITY);
        simplices += count;
        overhead += count * pivot;
      }
    }
  }

  /** Knuth's estimate of a tree, in which a child is drawn the more often the larger it is. */
  private static double probe(
      SignedCone top, Splitter splitter, Costs costs, SplittableRandom random) {
    double seconds = 0;
    double weight = 1;
    SignedCone cone = top;
    while (!splitter.isLeaf(cone)) {
      CancelledException.throwIfInterrupted();
      List<SignedCone> children = splitter.children(cone);
      Lottery.Winner<SignedCone> winner =
          Lottery.draw(
              children,
              child -> Math.sqrt(Math.min(Double.MAX_VALUE, child.determinant().doubleValue())),
              random);
      seconds += winner.child().dual == cone.dual ? weight * costs.split() : 0;
      weight *= winner.weight();
      cone = winner.child();
    }
    return seconds
        + weight * (costs.cone() + (double) (cone.determinant().word() - 1) * costs.point());
  }
}
