package dev.ehrhart.backend.volume;

/**
 * What the work of this backend costs on one core. A step is about a nanosecond of compiled code,
 * as for a {@link dev.ehrhart.spi.Budget}. The figures are read off profiles, and only their ratios
 * matter to the planner: see "Costs" in docs/architecture.md.
 */
final class CostModel {
  // Descents and pyramids.

  /** A face with its fraction and its place in a map, apart from its vertices and its span. */
  static final long BYTES_PER_FACE = 250;

  static final long STEPS_PER_PYRAMID = 600;
  static final double SECONDS_PER_VERTEX_OF_A_FAN = 1e-5;

  /** Cutting a triangulation into units and starting a job. */
  static final double SECONDS_PER_JOB = 2e-3;

  /** A cold JVM takes about a third of this to find the facets and start a descent. */
  static final double WORTH_A_DESCENT_SECONDS = 0.5;

  /** A cold JVM takes about a twentieth of this to find a small group, or to list a few bases. */
  static final double WORTH_A_SEARCH_SECONDS = 0.2;

  // Iterated residues.

  /** A product and a sum of big integers, and what each of their words adds. */
  static final double STEPS_PER_BIG_OPERATION = 20;

  static final double STEPS_PER_BIG_WORD = 2;

  /** A big integer and its array, without the digits. */
  static final double BYTES_PER_NUMBER = 64;

  // Lawrence's formula.

  /** What a term costs for each row, apart from the work on primes. */
  static final long STEPS_PER_ROW_OF_A_TERM = 10;

  /** A gcd of two words, and their entries. */
  static final long STEPS_PER_ROW_OF_A_DENOMINATOR = 80;

  /** Its digits over those that a sample of the heights suggests. This ranges from 0.1 to 0.8. */
  static final double SHARE_OF_A_TIGHT_DENOMINATOR = 0.25;

  /** For each row of an integral's term and each prime, apart from the series. */
  static final double SECONDS_PER_INTEGRAL_ROW = 60e-9;

  private CostModel() {}
}
