package dev.ehrhart.backend.search.backtracking;

import java.util.SplittableRandom;

/**
 * Estimates the size of the search by random paths from its root. A path that meets c_1, c_2, …
 * choices stands for c_1·c_2 nodes at depth 2 (Knuth, Estimating the efficiency of backtrack
 * programs).
 */
final class TreeSample {
  private static final int PATHS = 256;
  // Of a longer interval, only so many random values are tested.
  private static final int TESTED = 32;

  /** The nodes at each depth. */
  final double[] nodes;

  /** The steps of a count, which need not visit the last variable's values one by one. */
  final double steps;

  TreeSample(Formula formula) {
    int variables = formula.lower.length;
    nodes = new double[variables + 1];
    SplittableRandom random = new SplittableRandom(1);
    Walk walk = new Walk(formula, new long[0]);
    double sum = 0;
    for (int path = 0; path < PATHS && formula.isPossible; path++) {
      double weight = 1.0 / PATHS;
      for (int variable = 0; variable < variables && weight > 0; variable++) {
        nodes[variable] += weight;
        walk.limit(variable);
        long width = Math.max(0, walk.ends[variable] - walk.values[variable] + 1);
        boolean tried = variable < variables - 1 || formula.tests[variable].length > 0;
        sum +=
            weight
                * ((double) (formula.limitSteps[variable] + Walk.STEPS_PER_VALUE)
                    + (tried
                        ? (double) width
                            * (double) (formula.testSteps[variable] + Walk.STEPS_PER_VALUE)
                        : 0));
        double choices = choose(walk, variable, width, random);
        weight = choices == 0 ? 0 : weight * choices;
      }
      nodes[variables] += weight;
    }
    steps = Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /** Gives a variable a random value that passes, and returns about how many do. */
  private static double choose(Walk walk, int variable, long width, SplittableRandom random) {
    long start = walk.values[variable];
    long chosen = start;
    int tested = (int) Math.min(width, TESTED);
    int passed = 0;
    for (int k = 0; k < tested; k++) {
      walk.values[variable] = start + (width <= TESTED ? k : random.nextLong(width));
      if (walk.passes(variable) && random.nextInt(++passed) == 0) {
        chosen = walk.values[variable];
      }
    }
    walk.values[variable] = chosen;
    return passed == 0 ? 0 : (double) width * passed / tested;
  }
}
