package dev.ehrhart.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The sets of problems, in the order of the page. */
enum ProblemSet {
  WORKLOADS(90),
  FIELD(10),
  VOLUMES(15),
  PARAMETERS(30),
  SMALL(2),
  COUNTS(10);

  /** The most seconds for one way of a peer. */
  final double limit;

  ProblemSet(double limit) {
    this.limit = limit;
  }

  static ProblemSet named(String name) {
    return Stream.of(values())
        .filter(set -> set.toString().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the sets are " + List.of(values()) + ", not " + name));
  }

  /** Tells whether its files belong to the peers, so that their folder must be given. */
  boolean isForeign() {
    return this == COUNTS || this == VOLUMES;
  }

  /** Tells whether the start of a JVM would be all that its problems measure. */
  boolean isWarm() {
    return this == SMALL || this == COUNTS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
