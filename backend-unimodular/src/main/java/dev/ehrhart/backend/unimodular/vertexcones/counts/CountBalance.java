package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.RootsOfUnity;
import dev.ehrhart.backend.unimodular.vertexcones.cones.SignedCone;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Splitter;

/** The balance of a count, in which a dual cone can be a leaf too. */
final class CountBalance extends Balance {
  // A dual cone is turned over only if that leaves about as few points as it has characters.
  private static final double POINTS_PER_CHARACTER = 4;
  // The roots of all characters at all phases take at most this many words, which is 16 MB.
  private static final double MAX_ROOTS = 1 << 21;

  /** Takes the number of sums: one for each prime and each vertex of an orbit. */
  static Balance of(int dimension, double phases, double sums, boolean traces) {
    Balance plain = new CountBalance(dimension, phases, sums);
    return traces ? new TraceBalance(plain, 0, Long.MAX_VALUE) : plain;
  }

  private CountBalance(int dimension, double phases, double sums) {
    super(dimension, phases, sums);
  }

  @Override
  public double point() {
    return CostModel.packedPoint(n, phases, primes);
  }

  @Override
  public int mostPoints() {
    return LeafPoints.MAX_POINTS;
  }

  @Override
  public double leaf(SignedCone leaf) {
    return leaf.dual
        ? CostModel.dualLeaf(n, phases, primes)
            + (double) (leaf.determinant().word() - 1) * CostModel.character(n, phases, primes)
        : super.leaf(leaf);
  }

  @Override
  public Splitter splitter() {
    double characters = Math.min(RootsOfUnity.MAX_ORDER, MAX_ROOTS / phases);
    return new Splitter(maxIndex(), POINTS_PER_CHARACTER, (long) Math.max(1, characters));
  }
}
