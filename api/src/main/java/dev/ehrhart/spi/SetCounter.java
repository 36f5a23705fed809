package dev.ehrhart.spi;

import dev.ehrhart.api.Point;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * Counts or lists the lattice points of a {@link Model}: a set at one t, with its alternatives and
 * its ≠ as they were written. Nothing is cut into polytopes for it, so it can serve sets with too
 * many parts for that, such as the placements of eight queens. A polytope is the simplest model.
 *
 * <p>Each method lists the ways in which it can answer, the likeliest first, and may list none.
 * Besides those of {@link Provider}, the rules are:
 *
 * <ul>
 *   <li><b>Domain.</b> The model may have no points, and its box may be far larger than they need.
 *   <li><b>Unknown kinds.</b> It lists no plan for a formula with a {@link
 *       dev.ehrhart.api.PolyhedralSet.Kind} that it does not know. One that only calls {@link
 *       Model#contains} knows them all.
 *   <li><b>Laziness.</b> Listing plans is instant. Work starts with a plan's estimate or its run.
 *   <li><b>Agreement.</b> All plans for one model give the same points.
 * </ul>
 */
public interface SetCounter extends Provider {
  /** Plans the number of lattice points. */
  List<Plan<BigInteger>> count(Model model);

  /**
   * Plans a lazy stream of the lattice points, in lexicographic order. Its estimate is for reading
   * all of them.
   */
  default List<Plan<Stream<Point>>> points(Model model) {
    return List.of();
  }

  /**
   * Plans a numbering of the lattice points, from which the library draws samples.
   *
   * @param lookups about how many points will be looked up, which the estimate includes
   */
  default List<Plan<PointIndex>> index(Model model, long lookups) {
    return List.of();
  }
}
