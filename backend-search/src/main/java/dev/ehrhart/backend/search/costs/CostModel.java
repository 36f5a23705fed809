package dev.ehrhart.backend.search.costs;

/**
 * What the work of this backend costs on one core. A step is about a nanosecond of compiled code,
 * as for a {@link dev.ehrhart.spi.Budget}. The figures are read off profiles, and only their ratios
 * matter to the planner: see "Costs" in docs/architecture.md.
 */
public final class CostModel {
  // The sweep.

  /** For each state that the choice of an order allows for. Few of those are reached. */
  public static final double STEPS_PER_STATE = 20;

  /** For the bounds and right sides of one dilation, for each entry of the matrix. */
  public static final double STEPS_PER_ENTRY_OF_A_DILATION = 600;

  public static final long STEPS_PER_FIELD_OF_A_STAGE = 40;
  public static final long STEPS_PER_BIG_PRODUCT = 200;

  /** For one look at a table of big integers, with the sum that follows. */
  public static final double STEPS_PER_LOOKUP = 120;

  /** A state is in two layers, and in records on its way to its line and from there. */
  public static final double BYTES_PER_WORD_OF_A_LAYER = 64;

  /** For a key, a big integer and their entry in a hash map. */
  public static final double BYTES_PER_STATE_OF_AN_INDEX = 170;

  /** The share of the work ahead, or of a rival's, that is spent on a better order or estimate. */
  public static final double PILOT_SHARE = 1.0 / 16;

  public static final double MIN_PILOT_STEPS = 3e6;
  public static final double MAX_PILOT_STEPS = 2e9;

  /** By how much the bound on the states is ever expected to be too high. */
  public static final double MAX_OVERESTIMATE = 1e4;

  /** A second layout takes a cold JVM about a twentieth of a count with this bound. */
  public static final double STEPS_WORTH_A_MIRROR = 2e8;

  /** A layer of this many states takes some milliseconds. */
  public static final long STATES_WORTH_A_REPORT = 100_000;

  // The tree sweep.

  /** For one term of a sum in a sorted map of big integers. */
  public static final long STEPS_PER_TERM = 200;

  /** For the tree and the bounds of one order, for each variable of each link. */
  public static final long STEPS_PER_ENTRY_OF_AN_ORDER = 60;

  /** A running sum along a line costs as much as sending on so many values. */
  public static final int VALUES_WORTH_A_LINE = 4;

  /** For a state that is kept in a table of a branch, with its count and the empty places. */
  public static final double BYTES_PER_WORD_OF_A_TABLE = 24;

  /** Below this bound, a sample takes a cold JVM longer than the count. */
  public static final double STEPS_WORTH_A_SAMPLE = 5e7;

  /** Below this, comparing several orders takes a cold JVM longer than it can save. */
  public static final double STEPS_WORTH_A_BETTER_ORDER = 1e9;

  /** For a look at a table that is in no cache, with its share of making that table. */
  public static final long STEPS_PER_CACHE_MISS = 250;

  /** A branch with less work is done before a cold JVM has made a table of its points. */
  public static final double STEPS_WORTH_A_TABLE = 1e7;

  // The order of a sweep.

  /** What trying all moves from one position typically costs, for each entry of the matrix. */
  public static final long STEPS_PER_ENTRY_OF_A_MOVE = 150;

  public static final long STEPS_PER_ROW_OF_A_CUT = 25;
  public static final long STEPS_PER_ENTRY_OF_AN_INTERCHANGE = 100;

  // Enumeration.

  /**
   * What the first use costs in loading and interpreting, so that a quick rival needs no estimate.
   */
  public static final double STEPS_TO_START_AN_ENUMERATION = 2e7;

  /** The least that the chart takes, for each entry of the description and each coordinate. */
  public static final double STEPS_PER_ENTRY_OF_A_CHART = 10;

  /**
   * Each program on a hull passes over all its points, so its estimate waits for a turn this long.
   */
  public static final long STEPS_PER_GIVEN_POINT = 50_000;

  public static final double STEPS_PER_SORTED_ENTRY = 200;
  public static final double BYTES_PER_SORTED_ENTRY = 100;

  /** An index has no parts of fewer steps, which it takes to reach one anyway. */
  public static final double STEPS_PER_LOOKUP_IN_A_SUBTREE = 1e4;

  public static final long STEPS_PER_DILATED_ROW = 1000;
  public static final int STEPS_PER_FLOATING_ROW = 8;
  public static final long STEPS_PER_CHANGE_OF_BASIS = 100;
  public static final long STEPS_PER_EXACT_ROW = 300;
  public static final long STEPS_PER_NODE = 20;
  public static final long STEPS_PER_ENTRY_OF_A_GIVEN_POINT = 50;

  private CostModel() {}

  /** Returns the steps for reading or making one state: its hash, its fields and its count. */
  public static long stepsPerRecord(int fields, int limbs) {
    // Records with hundreds of fields miss the cache, and their moves mostly fail late.
    return 30 + 4L * fields + 24L * Math.max(0, fields - 256) + 4L * limbs;
  }

  /** Cutting the values of a variable into runs costs each rule as much as trying so many. */
  public static final long VALUES_WORTH_A_CUT = 5;

  /**
   * Returns the steps for one count from a table: about half of its words, for each end of a row.
   */
  public static long stepsPerTable(double sides, double points) {
    return (long) (40 + sides * (6 + points / 400));
  }

  /** Loading the classes for roots of unity, and compiling their loops. */
  public static final double SECONDS_TO_START_ROOTS = 0.1;

  /** Finding one prime with its roots of unity. */
  public static final double SECONDS_PER_FIELD = 2e-4;

  /** One product modulo a prime, in one lane of a vector. */
  public static final double SECONDS_PER_LANE = 0.4e-9;

  /** Entering and leaving a loop over the lanes costs as much as so many of them. */
  public static final double LANES_PER_LOOP = 32;

  /** Looking up a root for each lane costs as much as so many products. */
  public static final double PRODUCTS_PER_ROOT = 8;
}
