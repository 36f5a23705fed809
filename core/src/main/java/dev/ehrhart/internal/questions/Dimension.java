package dev.ehrhart.internal.questions;

import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;

/** The dimension n, or −1. An unbounded set has none, and is reported as invalid. */
public record Dimension(RationalPolytope set) implements Fact<Integer> {
  @Override
  public String noun() {
    return "the dimension";
  }
}
