package dev.ehrhart.internal.reductions.generating;

import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import dev.ehrhart.spi.ConeCounter;
import java.util.List;

/** A question for the sum of z^x over the lattice points x of one dilation. */
public sealed interface Generating extends Question<GeneratingFunction> {
  Rational t();

  @Override
  default List<?> details() {
    return List.of(t());
  }

  @Override
  default boolean isKept() {
    return false;
  }

  /** Asks it of a set, at t &gt; 0. */
  record OverSet(SplitSet set, Rational t) implements Generating {
    @Override
    public String noun() {
      return "a generating function";
    }
  }

  /** Asks it of a polytope or its relative interior, at t &gt; 0. */
  record OverPolytope(RationalPolytope set, Region region, Rational t) implements Generating {
    @Override
    public String noun() {
      return "the generating function of a polytope";
    }

    @Override
    public List<?> details() {
      return List.of(region, t);
    }
  }

  /** Asks for what a {@link ConeCounter} gives, in full dimension n ≥ 1 and at any t. */
  record OverCones(RationalPolytope set, Rational t) implements Generating {
    @Override
    public String noun() {
      return "the generating functions of the vertex cones";
    }
  }
}
