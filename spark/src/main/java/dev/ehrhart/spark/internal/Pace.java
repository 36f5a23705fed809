package dev.ehrhart.spark.internal;

/** Chooses how many units go into a task, from the times of those that have finished. */
final class Pace {
  // Bounds the size of a task, whose units the driver holds until it ends.
  static final int MAX_UNITS = 1024;

  // Spark spends some milliseconds on a task, and the driver serves every core.
  private static final double USUAL_NANOS = 1e9;
  private static final double LEAST_NANOS = 1e8;
  // A task gets at most this multiple of the units that each core has finished.
  private static final int GROWTH = 4;
  // Near the end, what is left is cut into this many tasks for each core.
  private static final int TAPER = 4;

  private final long estimatedUnits;
  private long dealt;
  private long finished;
  private double nanos;

  Pace(long estimatedUnits) {
    this.estimatedUnits = estimatedUnits;
  }

  void dealt(int units) {
    dealt += units;
  }

  void finished(int units, long taskNanos) {
    finished += units;
    nanos += (double) taskNanos;
  }

  /** Starts at one unit, grows with the evidence, and tapers so that all cores end together. */
  int units(int cores) {
    double unitsPerNano = finished / (nanos + 1);
    double left = (double) Math.abs(estimatedUnits - dealt);
    double tapered = Math.max(left / TAPER / cores, LEAST_NANOS * unitsPerNano);
    double trusted = Math.min(MAX_UNITS, (double) GROWTH * finished / cores);
    return (int) Math.max(1, Math.min(Math.min(USUAL_NANOS * unitsPerNano, tapered), trusted));
  }
}
