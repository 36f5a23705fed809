package dev.ehrhart.spi;

import dev.ehrhart.api.Point;
import java.util.List;
import java.util.stream.Stream;

/**
 * Triangulates a pointed cone. A polytope is given as the cone over its vertices at height 1.
 *
 * <p>Besides those of {@link Provider}, its rules are:
 *
 * <ul>
 *   <li><b>Domain.</b> The vectors are nonzero and generate a cone without a line, of any rank r ≥
 *       1 in any space. They need not be extreme rays, and need not all be used.
 *   <li><b>Simplices.</b> Each is a list of r indices of linearly independent vectors.
 *   <li><b>Cover.</b> The simplicial cones cover the cone, and any two meet in a common face.
 *   <li><b>Order.</b> The same vectors give the same simplices in the same order.
 * </ul>
 */
public interface Triangulator extends Provider {
  /** Streams the simplices. They should be made as they are read, since there may be billions. */
  Stream<List<Integer>> triangulate(List<Point> vectors);
}
