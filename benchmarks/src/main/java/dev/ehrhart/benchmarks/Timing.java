package dev.ehrhart.benchmarks;

/**
 * One run of a whole process, in seconds.
 *
 * @param wall for a process that was stopped, its limit
 * @param cpu user and system time, with that of its children
 */
record Timing(Ending ending, double wall, double cpu, long megabytes) {
  static Timing without(Ending ending) {
    return new Timing(ending, 0, 0, 0);
  }

  boolean finished() {
    return ending == Ending.ANSWERED;
  }

  /** Returns the time until the answer, which is infinite if none came. */
  double seconds() {
    return finished() ? wall : Double.POSITIVE_INFINITY;
  }
}
