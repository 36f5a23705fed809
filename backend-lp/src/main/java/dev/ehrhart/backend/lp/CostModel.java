package dev.ehrhart.backend.lp;

import dev.ehrhart.spi.Budget;

/**
 * What this backend's work costs on one warm core. The benchmark {@code calibration} prints these
 * estimates beside measured times.
 */
final class CostModel {
  /** Making a model costs about as much as solving this many programs. */
  static final double PROGRAMS_PER_MODEL = 4;

  // Seconds for one program apart from its pivots: the calls to lp_solve, and the exact tableau.
  private static final double PROGRAM = 1e-5;
  // Seconds for each of the (n + 1)³ entries that certifying a basis may touch. Many are zero.
  private static final double TABLEAU_ENTRY = 2e-8;
  // Steps for a product and a sum of small rationals.
  private static final long STEPS_PER_RATIONAL = 40;
  // Steps for the calls to lp_solve for one program.
  private static final long STEPS_PER_PROPOSAL = 3000;

  private CostModel() {}

  /** Returns the seconds for one program in so many variables. */
  static double program(int variables) {
    return PROGRAM + Math.pow(variables, 3) * TABLEAU_ENTRY;
  }

  /** Counts the work of lp_solve on one program. */
  static void spendOnProgram() {
    Budget.spend(STEPS_PER_PROPOSAL);
  }

  /** Counts a pass over so many rational entries. */
  static void spendOnEntries(long entries) {
    Budget.spend(entries * STEPS_PER_RATIONAL);
  }
}
