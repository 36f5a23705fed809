package dev.ehrhart.algebra.costs;

/**
 * What the work of the shared kernels costs on one core. A step is about a nanosecond of compiled
 * code, as for a {@link dev.ehrhart.spi.Budget}. The figures are read off profiles, and only their
 * ratios matter to the planner: see "Costs" in docs/architecture.md.
 */
public final class CostModel {
  // Vectors, pivots and linear programs.

  /** Callers count their steps in words, so big integers are charged for here. */
  private static final long STEPS_PER_WIDE_ENTRY = 150;

  public static final long STEPS_PER_WIDE_DIVISOR = 800;
  private static final long SQUARE_BITS_PER_STEP = 1024;

  /** What a pivot costs. */
  public static final long STEPS_PER_PIVOT_ROW = 30;

  public static final long STEPS_PER_PIVOT_WORD = 2;

  /** For clearing the denominator of one coefficient. */
  public static final long STEPS_PER_COEFFICIENT = 30;

  public static final long STEPS_PER_COLUMN_OF_A_PROOF = 16;
  public static final long STEPS_PER_ENTRY_OF_A_BOUND = 150;

  // Lattices.

  /** Steps for one vector in a round of Euclid's algorithm, apart from its entries. */
  public static final long STEPS_PER_VECTOR_OF_EUCLID = 50;

  /** Steps for updating one λ, and for each product of two words in that. */
  public static final long STEPS_PER_LLL_UPDATE = 200;

  public static final long STEPS_PER_LLL_WORD_PRODUCT = 10;
  public static final long STEPS_PER_FLOATING_LLL_ENTRY = 3;

  // Hulls and their symmetry.

  /** For comparing two rays, and for each entry of a new one. */
  public static final long STEPS_PER_PAIR_OF_RAYS = 2;

  public static final long STEPS_PER_ENTRY_OF_A_RAY = 20;
  public static final long STEPS_PER_BIG_ENTRY_OF_A_RAY = 1000;
  public static final double STEPS_PER_ENTRY_OF_THE_BOUNDARY = 4;
  public static final long STEPS_PER_KEY_OF_A_FACET = 30;
  public static final long STEPS_PER_PAIR_ON_A_FACET = 2;
  public static final long STEPS_PER_CUT_OF_A_FACET = 4;
  public static final long STEPS_PER_SKELETON_EDGE = 20;
  public static final long STEPS_PER_SKELETON_RAY = 200;
  public static final long STEPS_PER_SKELETON_WORD = 15;
  public static final long STEPS_PER_LOOK_UP_OF_A_FACET = 100;

  /** A larger skeleton misses the cache at each edge, and keeps the garbage collector busy. */
  public static final long EDGES_IN_THE_CACHE = 1 << 18;

  public static final long FACTOR_BEYOND_THE_CACHE = 4;

  /** Steps for a division of words. */
  public static final long STEPS_PER_REMAINDER = 8;

  // Placing triangulations.

  /** For each row of a pivot, and for each entry, on one core. */
  public static final double SECONDS_PER_PLACING_ROW = 60e-9;

  public static final double SECONDS_PER_PLACING_ENTRY = 2.5e-9;

  /** For each simplex, and then for so many entries outside its basis. */
  public static final long STEPS_PER_SIMPLEX_IN_WORDS = 40;

  /** A modular product and its two look-ups. */
  public static final long STEPS_PER_MODULAR_PRODUCT = 3;

  // Weights and step functions.

  /** Steps for a product of fractions and its place in a map. */
  public static final long STEPS_PER_EXPANDED_TERM = 200;

  /** A power of a weight is a run of products, each with a few small maps. */
  public static final long STEPS_PER_EXPONENT_OF_A_WEIGHT = 500;

  /** Steps for hashing a monomial and adding two fractions. */
  public static final long STEPS_PER_PERIODIC_TERM = 2_000;

  /** What it costs to carry one value of L into a step function. */
  public static final double SECONDS_PER_SAMPLE_OF_THE_LEVELS = 2e-6;

  private CostModel() {}

  /** For two integers of so many bits, from a thousand to a million. */
  public static long stepsOfAGcd(int bits) {
    return (long) (bits * Math.sqrt(bits));
  }

  /** For an entry of a combination, with factors of so many bits. */
  public static long stepsOfAWideEntry(int bits, int otherBits) {
    return STEPS_PER_WIDE_ENTRY + (long) bits * otherBits / SQUARE_BITS_PER_STEP;
  }
}
