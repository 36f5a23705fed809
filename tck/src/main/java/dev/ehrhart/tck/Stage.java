package dev.ehrhart.tck;

/** The order of the kit's tests, from the most direct to the most derived. */
final class Stage {
  /** How the provider is named and found. No other test depends on that. */
  static final int REGISTRATION = 1;

  /** It can run here, and has something to offer. */
  static final int PRESENCE = 2;

  /** The simplest call of its main method. */
  static final int FIRST_CALL = 3;

  /** The other everyday calls. */
  static final int CALLS = 4;

  /** Calls with unusual arguments, and optional methods. */
  static final int RARE_CALLS = 5;

  /** Interrupts, and what a cluster does to a job. */
  static final int CONDUCT = 6;

  /** The functions that the library computes with it. */
  static final int FUNCTIONS = 7;

  /** The same functions, of transformed polytopes or on many threads. */
  static final int VARIANTS = 8;

  /** The theorems, which hold for any function that is right. */
  static final int THEOREMS = 9;

  private Stage() {}
}
