package dev.ehrhart.backend.unimodular.vertexcones.cones;

import java.util.List;

/**
 * Decides, cone by cone, whether to split in the primal, to split in the dual, or to stop and walk
 * the remaining cosets (Köppe). Its arithmetic is the same on every machine, so that parts of one
 * tree can be computed apart.
 */
public class Splitter {
  private final long maxIndex;
  private final long maxCharacters;
  private final double logMaxIndex;
  private final double logPointsPerCone;

  /**
   * Takes the balance between cones and points.
   *
   * @param maxIndex the most points in a cone that is not split
   * @param pointsPerCone how many points cost as much as one more cone
   */
  public Splitter(long maxIndex, double pointsPerCone) {
    this(maxIndex, pointsPerCone, 0);
  }

  /** Also stops at a dual cone with up to so many {@link ConeCharacters}, if their roots exist. */
  public Splitter(long maxIndex, double pointsPerCone, long maxCharacters) {
    this.maxCharacters = maxCharacters;
    this.maxIndex = maxIndex;
    logMaxIndex = StrictMath.log((double) maxIndex);
    logPointsPerCone = StrictMath.log(pointsPerCone);
  }

  protected Splitter(Splitter other) {
    maxIndex = other.maxIndex;
    maxCharacters = other.maxCharacters;
    logMaxIndex = other.logMaxIndex;
    logPointsPerCone = other.logPointsPerCone;
  }

  /** Holds a cone from a triangulation in the way that promises fewer cones. */
  public SignedCone orient(SignedCone cone) {
    return !cone.dual && !isLeaf(cone) && !prefersPrimal(cone.determinant().log(), cone.polarLog())
        ? cone.polar()
        : cone;
  }

  /** Tells whether a cone has few enough points or, if it is dual, few enough characters. */
  public boolean isLeaf(SignedCone cone) {
    long index = cone.determinant().word();
    return cone.determinant().isSmall()
        && index <= (cone.dual ? maxCharacters : maxIndex)
        && (!cone.dual
            || RootsOfUnity.exist(index)
            || RootsOfUnity.exist(ConeCharacters.order(cone)));
  }

  /** Returns cones that add up to this one, or none for a leaf. */
  public List<SignedCone> children(SignedCone cone) {
    if (isLeaf(cone)) {
      return List.of();
    }
    if (cone.dual
        && (cone.determinant().word() == 1
            || prefersPrimal(cone.polarLog(), cone.determinant().log()))) {
      return List.of(cone.polar());
    }
    return cone.split();
  }

  /** A dual cone ends in about D cones, and a primal one in about its index's worth of points. */
  private boolean prefersPrimal(double primalLog, double dualLog) {
    return primalLog - Math.min(logPointsPerCone, logMaxIndex) <= dualLog
        && (maxIndex > 1 || primalLog < dualLog);
  }
}
