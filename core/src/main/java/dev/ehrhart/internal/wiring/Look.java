package dev.ehrhart.internal.wiring;

import dev.ehrhart.algebra.systems.DenseRows;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;

/**
 * About how many seconds it takes a cold JVM to see what a reduction offers, by what it must find
 * out. The planner takes the quick looks first, and none that costs more than its best route.
 */
final class Look {
  /** An answer that is at hand, or a mere rewording. */
  static final double GLANCE = 0;

  /** One pass over the rows. */
  static final double ROWS = 1e-4;

  /** Bounds on the variables, or an elimination. */
  static final double BOUNDS = 1e-3;

  /** The dimension. */
  static final double DIMENSION = 2e-3;

  /** The breakpoints, the parts of a set, or the factors of a weight. */
  static final double PIECES = 5e-3;

  /** The vertices, which for most inputs come sooner than a linear program. */
  static final double HULL = 1e-2;

  /** Linear programs. */
  static final double PROGRAMS = 2e-2;

  /** Values that are planned only to be interpolated. */
  static final double SAMPLES = 4e-2;

  /** Multiplying a weight out, and planning each term. */
  static final double EXPANSION = 0.2;

  /** Planning other polytopes, or the direct counters. That takes about a tenth of this. */
  static final double SEARCH = 0.5;

  /** A method that is dear to estimate, and seldom the best. */
  static final double LONG_SHOT = 3;

  private static final int VARIABLES_OF_HARD_CONES = 5;
  private static final int SMALL_RADIUS = 32;
  private static final int MANY_VARIABLES = 48;
  private static final int MANY_ALTERNATIVES = 8;
  private static final int MANY_POINTS = 1_000;

  private Look() {}

  /**
   * With many variables the hull and the linear programs are far dearer, so counting comes first.
   * So it does for a small skew body, which tends to have few points and hard cones.
   */
  static double atCounts(FunctionValues asked) {
    if (!(asked.set().description() instanceof Constraints system)) {
      return SEARCH;
    }
    if (system.ambientDimension() >= MANY_VARIABLES) {
      return (BOUNDS + DIMENSION) / 2;
    }
    return system.ambientDimension() >= VARIABLES_OF_HARD_CONES
            && asked.dilations().equals(List.of(Rational.ONE))
            && DenseRows.areSkew(system)
            && isSmall(system)
        ? (ROWS + BOUNDS) / 2
        : SEARCH;
  }

  /**
   * With many alternatives the parts are too many, and with many variables too dear, so the whole
   * set comes first.
   */
  static double atModel(SplitSet set) {
    return set.given().ambientDimension() >= MANY_VARIABLES
            || alternatives(set.given()) >= MANY_ALTERNATIVES
        ? ROWS
        : SAMPLES;
  }

  /**
   * Among many points, a symmetry is far quicker to find than a plan for the points as they are.
   */
  static double atOrbits(RationalPolytope set) {
    return set.description() instanceof Points hull && hull.points().size() >= MANY_POINTS
        ? GLANCE
        : SEARCH;
  }

  /** Tells whether most of the rows meet an axis near the origin. */
  private static boolean isSmall(Constraints system) {
    int near = 0;
    for (Constraint row : system.constraints()) {
      Rational least = row.bound().abs().divide(Rational.of(SMALL_RADIUS));
      near +=
          row.normal().coordinates().stream().anyMatch(a -> a.abs().compareTo(least) >= 0) ? 1 : 0;
    }
    return 2 * near > system.constraints().size();
  }

  private static int alternatives(PolyhedralSet set) {
    if (set.kind() == PolyhedralSet.Kind.DIFFERENT || set.kind() == PolyhedralSet.Kind.OUTSIDE) {
      return set.kind() == PolyhedralSet.Kind.DIFFERENT
          ? 2 * set.forms().size()
          : set.excluded().isEquation() ? 1 : 0;
    }
    int count = set.kind() == PolyhedralSet.Kind.ANY ? set.members().size() - 1 : 0;
    for (PolyhedralSet member : set.members()) {
      count += count < MANY_ALTERNATIVES ? alternatives(member) : 0;
    }
    return count;
  }
}
