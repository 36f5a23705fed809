package dev.ehrhart.backend.search.sweep;

/** What the sweep costs on one core, in steps of about a nanosecond. */
final class CostModel {
  /** For each state that the choice of an order allows for. Few of those are reached. */
  static final double STEPS_PER_STATE = 20;

  /** For the bounds and right sides of one dilation, for each entry of the matrix. */
  static final double STEPS_PER_ENTRY_OF_A_DILATION = 600;

  static final long STEPS_PER_FIELD_OF_A_STAGE = 40;
  static final long STEPS_PER_BIG_PRODUCT = 200;

  /** For one look at a table of big integers, with the sum that follows. */
  static final double STEPS_PER_LOOKUP = 120;

  /** A state is in two layers, and in records on its way to its line and from there. */
  static final double BYTES_PER_WORD_OF_A_LAYER = 64;

  /** For a key, a big integer and their entry in a hash map. */
  static final double BYTES_PER_STATE_OF_AN_INDEX = 170;

  /** The share of the work ahead, or of a rival's, that is spent on a better order or estimate. */
  static final double PILOT_SHARE = 1.0 / 16;

  static final double MIN_PILOT_STEPS = 3e6;
  static final double MAX_PILOT_STEPS = 2e9;

  /** By how much the bound on the states is ever expected to be too high. */
  static final double MAX_OVERESTIMATE = 1e4;

  /** A second layout takes a cold JVM about a twentieth of a count with this bound. */
  static final double STEPS_WORTH_A_MIRROR = 2e8;

  /** A layer of this many states takes some milliseconds. */
  static final long STATES_WORTH_A_REPORT = 100_000;

  private CostModel() {}

  /** Returns the steps for reading or making one state: its hash, its fields and its count. */
  static long stepsPerRecord(Transition stage, int limbs) {
    return 30 + 4L * stage.targets.length + 4L * limbs;
  }
}
