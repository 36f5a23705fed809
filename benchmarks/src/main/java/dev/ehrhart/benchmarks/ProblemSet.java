package dev.ehrhart.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The sets of problems, in the order of the page. */
enum ProblemSet {
  WORKLOADS("Standard workloads", 90),

  FIELD("Field problems", 2),
  COUNTS("The peers' own counts", 10),
  VOLUMES("Volumes", 15),
  PARAMETERS("Parameters", 30),
  SMALL("Small problems", 2);

  final String title;

  /** The seconds that a quick contest gives the likeliest peer. */
  final double limit;

  ProblemSet(String title, double limit) {
    this.title = title;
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

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
