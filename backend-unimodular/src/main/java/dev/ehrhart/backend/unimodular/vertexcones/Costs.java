package dev.ehrhart.backend.unimodular.vertexcones;

/**
 * The cost model that balances splitting against walking. Its constants are measured on one core.
 */
final class Costs {
  private static final double MULTIPLICATION = 1.6e-9;
  private static final double ROW = 30e-9;
  private static final double DIVISION = 8e-9;

  private final int n;
  private final double phases;
  private final int primes;

  Costs(int dimension, double phases, int primes) {
    n = dimension;
    this.phases = phases;
    this.primes = primes;
  }

  /** Returns the seconds for finding one short vector. */
  double split() {
    return 12e-9 * n * n * (n + 4);
  }

  /** Returns the seconds for making and adding a leaf, without its points. */
  double cone() {
    double perPrime = MULTIPLICATION * (n * (n + 8.0) + phases * n * (n / 4.0 + 6));
    return n * (3 * ROW + 2e-9 * n) + phases * (ROW + n * DIVISION) + primes * perPrime;
  }

  /** Returns the seconds for one point of a leaf. */
  double point() {
    return n * (1.5e-9 + phases * (0.7e-9 + primes * (MULTIPLICATION + 0.6e-9)));
  }

  /** Splitting makes n cones with about half of the points, so it pays above this index. */
  int maxIndex() {
    double balance = (split() + (n - 1) * cone()) / (0.5 * point());
    return (int) Math.max(1, Math.min(balance, Specialization.maxIndex(n)));
  }

  Splitter splitter() {
    return new Splitter(maxIndex(), 2 * cone() / point());
  }
}
