package dev.ehrhart.spi;

import java.io.Serializable;

/** Decides where the units of a job run: on threads, or on a cluster. */
public interface Runner {
  /** Returns the sum of the tallies of all units, each counted once. */
  <U extends Serializable> Tally run(Job<U> job);
}
