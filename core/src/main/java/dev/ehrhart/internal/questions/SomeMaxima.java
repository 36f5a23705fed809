package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.List;

/**
 * The maxima of a few integer forms, which are taken at vertices. Their denominators show, without
 * a hull, that a period is long.
 */
public record SomeMaxima(RationalPolytope set) implements Fact<List<Rational>> {
  @Override
  public String noun() {
    return "some maxima";
  }
}
