package dev.ehrhart.backend.unimodular.costs;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.spi.Budget;

/**
 * What this backend's work costs, in seconds on one warm core unless a name says otherwise. The
 * benchmark {@code calibration} prints these estimates beside measured times.
 *
 * <p>The figures also decide how a job is split. Checkpoints of version 1 rely on them to the last
 * bit, so even the order of a sum matters: see the classes whose names end in {@code VersionOne}.
 */
public final class CostModel {
  /** The seconds that a unit of a triangulation should take, at least. */
  public static final double TRIANGULATION_UNIT = 2e-3;

  /** The seconds that one part of a parallelepiped, or of a vertex's cones, should take. */
  public static final double PART = 0.01;

  /** Seconds for one addition of big integers in a series. */
  public static final double SERIES_TERM = 30e-9;

  /** Seconds for adding one interval to a step function. */
  public static final double INTERVAL = 2e-7;

  /** Seconds for one entry of a simplex's histogram, up to its place in the polytope's H. */
  private static final double STEP_OF_H = 1e-6;

  /** Seconds for reducing or hashing one fraction of a formula. */
  public static final double FRACTION = 5e-7;

  /** Seconds for finding the phase of one dilation, in rationals. */
  public static final double DILATION = 2e-7;

  /** Seconds for one step of Horner's rule modulo a prime. */
  public static final double HORNER_STEP = 4e-9;

  /** A cone in exact rationals costs about as much as modulo this many primes. */
  public static final int PRIMES_PER_EXACT_CONE = 200;

  /** Bytes for a height: a word in a histogram, a tally and the sum, and two references. */
  public static final double BYTES_PER_HEIGHT = 32;

  /** Bytes for a term of a series: a big integer, and a reference to it. */
  public static final double BYTES_PER_TERM = 64;

  /** Bytes for a residue: in the schedule, in a unit's tally, in the sum, and as a big integer. */
  public static final double BYTES_PER_RESIDUE = 120;

  /** Bytes for a fraction in a formula: two big integers in the tally, and two in the answer. */
  public static final double BYTES_PER_FRACTION = 300;

  /** Seconds for each of the about n³ operations that find a lower ray for a cone of n rays. */
  public static final double LOW_RAY_ENTRY = 15e-9;

  // Seconds for one row of a pivot in the polytope's triangulation, and for each entry in it.
  private static final double PIVOT_ROW = 40e-9;
  private static final double PIVOT_ENTRY = 2.5e-9;
  // Seconds for one coordinate of a point: in the vectorised walk, and in the table behind it.
  private static final double WALKED_COORDINATE = 0.1e-9;
  private static final double TABLED_COORDINATE = 3e-9;
  // The table, and the bases of the blocks, cost as much as this many times √D tabled points.
  private static final double TABLED_PER_ROOT = 12;
  // Seconds for one word of a packed pivot, and for each row of it.
  private static final double PACKED_WORD = 0.7e-9;
  private static final double PACKED_ROW = 6e-9;
  // Seconds for each coordinate of a small group's generators, and for each of its points.
  private static final double GENERATING_COORDINATE = 10e-9;
  private static final double PACKED_POINT = 2e-9;
  // Seconds for each coordinate of a line of fractions, for each point, and for its coordinates.
  private static final double FRACTION_LINE = 30e-9;
  private static final double FRACTION_POINT = 0.4e-9;
  private static final double FRACTION_COORDINATE = 0.04e-9;
  // Seconds for one coordinate of a point in a sliced walk, and times √D for its tables and bases.
  private static final double SLICED_COORDINATE = 0.01e-9;
  private static final double SLICED_ROOT = 8e-9;
  // Seconds, times D^(3/8), below which no cone with rational vertices was seen to finish.
  private static final double LEAST_SPLIT_CONE = 2e-6;
  // Seconds for one entry of a pivot in the triangulation of a tangent cone, rows included.
  private static final double TANGENT_PIVOT_ENTRY = 3e-9;
  // Seconds for one entry of a facet that is tested at a vertex, or of the first tableau there.
  private static final double FACET_ENTRY = 2e-8;
  // Seconds for each of the about (vertices·n)² operations that find edges without facets.
  private static final double EDGE_ENTRY = 5e-9;
  // Seconds for each of the about n³ operations that find a short vector.
  private static final double SHORT_VECTOR_ENTRY = 12e-9;
  // Seconds for a multiplication modulo a prime, and for a division of words.
  private static final double MULTIPLICATION = 1.6e-9;
  private static final double DIVISION = 8e-9;
  // Seconds for making a vector of a leaf, and for each entry of the leaf's inverse.
  private static final double LEAF_ROW = 30e-9;
  private static final double LEAF_ENTRY = 2e-9;
  // Seconds for one coordinate of a leaf's point: to list it, to move it to a phase, and to add it
  // into an exponent.
  private static final double LISTED_COORDINATE = 1.5e-9;
  private static final double MOVED_COORDINATE = 0.7e-9;
  private static final double ADDED_COORDINATE = 0.6e-9;

  // Seconds for dividing one polynomial modulo x^d − 1, and for each of its entries.
  private static final double CYCLIC_ROW = 100e-9;
  private static final double CYCLIC_ENTRY = 1.5e-9;

  /** Seconds for one exponent of an orbit of characters. */
  public static final double ORBIT_ENTRY = 20e-9;

  // Steps, bytes and thresholds.

  /** Steps for bringing one entry of a basis vector into the Hermite form. */
  public static final long STEPS_PER_ENTRY_OF_A_COSET = 30;

  /** Steps for one entry of a candidate for the lower ray. */
  public static final long STEPS_PER_ENTRY_OF_A_LOW_RAY = 5;

  /** Steps for one entry of a candidate. Most candidates are dropped before their last entry. */
  public static final long STEPS_PER_ENTRY_OF_A_SHORT_VECTOR = 4;

  public static final int STEPS_PER_ENTRY_OF_A_BASIS = 3;

  /** Below this, a second core is better left to the compiler. */
  public static final double STEPS_WORTH_THREADS = 5e7;

  /** An exponent is in a tally, and in the answer before and after its change of coordinates. */
  public static final double BYTES_PER_EXPONENT = 100;

  /** Bytes for a moment and its support, beside its digits. */
  public static final double BYTES_PER_MOMENT = 200;

  public static final double SECONDS_TO_START_A_COUNT = 0.1;

  /** Loading the search takes that share of so many seconds. */
  public static final double WORTH_A_SEARCH_SECONDS = 0.4;

  /**
   * A cold JVM needs as long for the tangent cones of a job of so many seconds. It is searched only
   * if it has so many vertices for each period, which suggests symmetry.
   */
  public static final double WORTH_A_LIKELY_SEARCH_SECONDS = 0.02;

  private CostModel() {}

  /** Counts work of so many seconds against the budget of steps, and answers an interrupt. */
  public static void spend(double seconds) {
    Budget.spend((long) (seconds * Budget.STEPS_PER_SECOND));
  }

  /** A pivot in the polytope's triangulation. */
  public static double pivot(int rank, int columns) {
    return rank * (PIVOT_ROW + columns * PIVOT_ENTRY);
  }

  /** The walk through a whole parallelepiped. */
  public static double walk(double points, int rank) {
    return points >= (double) Words.MODULUS_BOUND
        ? Double.POSITIVE_INFINITY
        : walk(points, Math.min(points, TABLED_PER_ROOT * Math.sqrt(points)), rank);
  }

  /** A stretch of a walk, in which some points are worked out one by one. */
  public static double walk(double points, double tabled, int rank) {
    return rank * (points * WALKED_COORDINATE + tabled * TABLED_COORDINATE);
  }

  /** A pivot on entries of so many bits, which share words. */
  public static double packedPivot(int rank, int columns, int width) {
    return rank * (PACKED_ROW + PACKED_WORD * columns * width / Long.SIZE);
  }

  /** Listing a small group of a lattice simplex. */
  public static double smallGroup(double points, int rank) {
    return points == 1 ? 0 : rank * GENERATING_COORDINATE + points * PACKED_POINT;
  }

  /** The walk by fractions through a line of points in the parallelepiped of a lattice simplex. */
  public static double fractionWalk(double points, int rank) {
    return rank * FRACTION_LINE + points * (FRACTION_POINT + rank * FRACTION_COORDINATE);
  }

  /** The sliced walk through a whole parallelepiped of a lattice simplex. */
  public static double slicedWalk(double points, int rank) {
    return slicedRun(points, rank) + rank * Math.sqrt(points) * SLICED_ROOT;
  }

  /** A stretch of that walk. */
  public static double slicedRun(double points, int rank) {
    return rank * points * SLICED_COORDINATE;
  }

  /** The search for a lower ray. The children's pivots weigh as much as 20 more dimensions. */
  public static double lowRay(int rank) {
    return LOW_RAY_ENTRY * rank * rank * (rank + 20);
  }

  /** The least that a cone of so many points takes if it is split by lower rays. */
  public static double leastForSplitCone(double points) {
    double root = Math.sqrt(Math.sqrt(Math.sqrt(points)));
    return LEAST_SPLIT_CONE * root * root * root;
  }

  /** The first terms of one cone's series by height. */
  public static double seriesByHeight(double heights, double terms, int rank) {
    // Up to 100 terms for each ray there are few kinds of denominator, whose series are shared.
    return terms > 100.0 * rank ? (heights + rank * terms) * SERIES_TERM : 0;
  }

  /** Moving the histogram of a cone over a facet to the common period, of so many heights. */
  public static double seriesOfCrossings(double heights, int n) {
    // Up to 1000 heights, cones share their series. A step of H weighs as much as 20 additions.
    return heights > 1000 ? heights * n * (n + 20) * SERIES_TERM : 0;
  }

  /** Making the cone over a facet: a pivot, its primitive rays, and its group. */
  public static double facetCone(int n) {
    return 3 * pivot(n, n);
  }

  /** Making H from one cone of a single simplex. Setting it up weighs as much as 10 heights. */
  public static double stepsOfH(double heights, int rank) {
    return rank * (heights + 10) * STEP_OF_H;
  }

  /** Finding a vertex's tangent cone: among the facets or, if none are known, the vertices. */
  public static double tangentCone(int n, int facets, double vertices) {
    return facets > 0
        ? FACET_ENTRY * n * (facets + n * n)
        : EDGE_ENTRY * vertices * vertices * n * n;
  }

  /** A pivot in the triangulation of a tangent cone. */
  public static double tangentPivot(int n, int generators) {
    return TANGENT_PIVOT_ENTRY * n * (generators + n);
  }

  /** Finding one short vector. The children's pivots weigh as much as 4 more dimensions. */
  public static double shortVector(int n) {
    return SHORT_VECTOR_ENTRY * n * n * (n + 4);
  }

  /**
   * Making and adding a leaf, without its points. For each prime, its Todd series takes n(n + 8)
   * multiplications, and each phase n(n/4 + 6) more.
   */
  public static double leaf(int n, double phases, double primes) {
    double perPrime = MULTIPLICATION * (n * (n + 8.0) + phases * n * (n / 4.0 + 6));
    return n * (3 * LEAF_ROW + LEAF_ENTRY * n)
        + phases * (LEAF_ROW + n * DIVISION)
        + primes * perPrime;
  }

  /** One point of a leaf. */
  public static double leafPoint(int n, double phases, double primes) {
    return n
        * (LISTED_COORDINATE
            + phases * (MOVED_COORDINATE + primes * (MULTIPLICATION + ADDED_COORDINATE)));
  }

  /**
   * One point of a leaf, as a count walks it: four coordinates to a word, and half of the powers.
   */
  public static double packedPoint(int n, double phases, double sums) {
    return phases * (n + 2) * (MOVED_COORDINATE / 4 + sums * ADDED_COORDINATE);
  }

  /** A leaf that is held by its normals, with its trivial character. Many phases share a series. */
  public static double dualLeaf(int n, double phases, double sums) {
    return leaf(n, 1, sums) + (phases - 1) * n * (DIVISION + sums * MULTIPLICATION * (3 + n / 8.0));
  }

  /** One more character of such a leaf, with half of a conjugate pair's few poles. */
  public static double character(int n, double phases, double sums) {
    return n * (2 * LISTED_COORDINATE + phases * MOVED_COORDINATE)
        + sums * MULTIPLICATION * (n * (1 + n / 16.0) + phases * (1 + n / 8.0));
  }

  /** One division of the coefficient of τ^r, in a series over the roots of an order. */
  public static double cyclicRow(int order, double r) {
    return CYCLIC_ROW + order * (CYCLIC_ENTRY + r * MULTIPLICATION);
  }

  /** The trace of one orbit of characters. Clearing the other roots weighs as two more factors. */
  public static double galoisOrbit(
      int n, int order, int poles, int terms, double phases, double sums) {
    return n * (ORBIT_ENTRY + phases * DIVISION)
        + sums
            * terms
            * ((n - poles + 2) * cyclicRow(order, (terms - 1) / 2.0) + phases * MULTIPLICATION);
  }

  /** Evaluating every vertex's term at every dilation: Horner's rule, and 4 steps to store it. */
  public static double evaluation(int dilations, int vertices, double primes, int n) {
    return dilations * (DILATION + vertices * primes * (n + 4) * HORNER_STEP);
  }

  /**
   * Working out the factors of a weight by differences, and for each vertex and prime reducing them
   * and folding them into the series, which takes about as long as a leaf of that order.
   */
  public static double weightFactors(double factors, int vertices, int primes, int order) {
    return factors
        * (order * SERIES_TERM + (double) vertices * primes * (FRACTION + order * MULTIPLICATION));
  }

  /** The exact polynomial of one unimodular cone. */
  public static double exactCone(int n) {
    return leaf(n, 1, PRIMES_PER_EXACT_CONE);
  }
}
