package dev.ehrhart.check;

/** How one row of a check ended. More may be added. */
public enum Verdict {
  /** The result equals an independent one, and any result that differs is outweighed. */
  AGREES,
  /** The result conflicts with another that a plain count or a majority does not rule out. */
  DIFFERS,
  /** The result was computed, but there was no other to compare it with. */
  UNCOMPARED,
  /** The law holds. */
  HOLDS,
  /** The law does not hold for the best-supported result. */
  BROKEN,
  /** A provider threw an exception. */
  FAILED,
  /** Nothing was checked: the work was too long, or the provider cannot run. */
  SKIPPED
}
