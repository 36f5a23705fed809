package dev.ehrhart.spi;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * Counts or lists lattice points from the constraints or the points as they were given. No
 * vertices, facets or period are found for it, so it can serve polytopes whose hull is out of
 * reach.
 *
 * <p>Each method lists the ways in which it can answer, the likeliest first, and may list none. The
 * library derives values at all other t, and the series and the table where it can prove a period.
 * Besides those of {@link Provider}, the rules are:
 *
 * <ul>
 *   <li><b>Domain.</b> The polytope is bounded and not empty, of any dimension in any R^N, and its
 *       description may be redundant. Every t is positive.
 *   <li><b>Interior.</b> Where the interior is asked of {@link Constraints}, whatever holds with
 *       equality on all of P is given as an equation. So the interior is where every inequality is
 *       strict. For {@link Points}, it is the combinations in which every weight is positive.
 *   <li><b>Laziness.</b> Listing plans is instant. Work starts with a plan's estimate or its run.
 *   <li><b>Agreement.</b> All plans for one question give the same points.
 * </ul>
 */
public interface DirectCounter extends Provider {
  /**
   * Plans the number of lattice points of tP for each t of one list, followed by that of tP° for
   * each t of another. Each list is ascending and without repeats, and one may be empty. They come
   * together because they can often share work.
   */
  default List<Plan<List<BigInteger>>> counts(
      Description polytope, List<Rational> closed, List<Rational> interior) {
    return List.of();
  }

  /**
   * Plans a lazy stream of the lattice points of tP or tP°, in lexicographic order. Its memory does
   * not grow with their number, and its estimate is for reading all of them. Beside such a plan,
   * others may hold the points, if {@link Plan#estimateBytes} says so.
   */
  default List<Plan<Stream<Point>>> points(Description polytope, Region region, Rational t) {
    return List.of();
  }

  /**
   * Plans a numbering of the lattice points of tP or tP°, from which the library draws samples.
   *
   * @param lookups about how many points will be looked up, which the estimate includes
   */
  default List<Plan<PointIndex>> index(
      Description polytope, Region region, Rational t, long lookups) {
    return List.of();
  }
}
