package dev.ehrhart.backend.unimodular.vertexcones.cones;

import dev.ehrhart.backend.unimodular.costs.CostModel;

/**
 * Balances splitting a cone against walking its points, for the phases and primes of one vertex.
 */
public class Balance {
  // The most coordinates in all the points of a leaf.
  private static final int MAX_COORDINATES = 4096;

  public final int n;
  public final double phases;
  public final double primes;

  public Balance(int dimension, double phases, double primes) {
    n = dimension;
    this.phases = phases;
    this.primes = primes;
  }

  /** Returns the seconds for finding one short vector. */
  public double split() {
    return CostModel.shortVector(n);
  }

  /** Returns the seconds for making and adding a leaf, without its points. */
  public double cone() {
    return CostModel.leaf(n, phases, primes);
  }

  /** Returns the seconds for one point of a leaf. */
  public double point() {
    return CostModel.leafPoint(n, phases, primes);
  }

  /** Returns the seconds for a whole leaf. */
  public double leaf(SignedCone leaf) {
    return cone() + (double) (leaf.determinant().word() - 1) * point();
  }

  /** Tells whether a leaf has too many characters to be taken one by one. */
  public boolean isTraced(SignedCone leaf) {
    return false;
  }

  /** Splitting makes n cones with about half of the points, so it pays above this index. */
  public int maxIndex() {
    double balance = (split() + (n - 1) * cone()) / (0.5 * point());
    return (int) Math.max(1, Math.min(balance, mostPoints()));
  }

  /** Returns the most points that a leaf may have, whatever they cost. */
  public int mostPoints() {
    return MAX_COORDINATES / n;
  }

  /** A leaf more is taken to cost twice its own time, for the splits above it. */
  public Splitter splitter() {
    return new Splitter(maxIndex(), 2 * cone() / point());
  }
}
