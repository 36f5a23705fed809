package dev.ehrhart.benchmarks;

import java.util.Locale;

/** What every program is asked for. */
enum Goal {
  SERIES,
  COUNT,
  VOLUME,
  /** The closed forms of a count with integer parameters. */
  CHAMBERS,
  /** All pieces of the function for real t. */
  TABLE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
