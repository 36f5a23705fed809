package dev.ehrhart.internal.questions;

import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.math.BigInteger;
import java.util.List;

/**
 * The sum of the orbits' sizes over the lattice points of a nonempty polytope, in which the
 * coordinates of each class descend. Unlike a {@link PointList}, it is priced to the last point.
 */
public record OrbitTotal(RationalPolytope set, List<List<Integer>> classes)
    implements Question<BigInteger> {
  @Override
  public String noun() {
    return "the sizes of the orbits";
  }

  @Override
  public List<?> details() {
    return classes;
  }

  @Override
  public boolean isKept() {
    return false;
  }

  @Override
  public boolean isSaved() {
    return false;
  }
}
