package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.io.Serializable;
import java.util.List;

/**
 * A polytope in lattice coordinates y, where it has full dimension n.
 *
 * @param rows the inequalities a·y + t·b ≥ 0 of tP as vectors (a, b), unless it has points
 * @param shadows for each of the last coordinates, rows that bound it given the earlier ones.
 *     Together they imply all rows.
 * @param points multiples of (y, 1) whose hull is P, unless it has rows
 * @param isPoint whether P is one point, which is its own interior
 */
record Body(
    Frame frame,
    List<IntVector> rows,
    List<List<IntVector>> shadows,
    List<IntVector> points,
    boolean isPoint)
    implements Serializable {
  // Up to this dimension a hull has hardly more facets than points.
  private static final int LOW_DIMENSION = 3;
  // Rows are quicker than a linear program over the points while they are not many more.
  private static final int FACETS_PER_POINT = 8;
  private static final int FEW_FACETS = 500;
  // Where n² exceeds this, facets cost more and are seldom few, so the attempt ends sooner.
  private static final double CHEAP_ENTRIES = 36;

  /**
   * Where the coordinates lie: y stands for t·ratio·step + Σ y_j·axes_j, if t·ratio is an integer.
   *
   * @param centre a central point of P, in y
   * @param widths about how far each coordinate varies on P
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Frame(List<IntVector> axes, IntVector step, Rational ratio, Point centre, double[] widths)
      implements Serializable {}

  static Body ofRows(Frame frame, List<IntVector> rows) {
    return new Body(frame, rows, List.of(rows), List.of(), false);
  }

  /** Returns a single point, with one coordinate that can only be 0. */
  static Body point(IntVector step, Rational ratio) {
    Frame frame = new Frame(List.of(step), step, ratio, Point.of(0), new double[] {1});
    List<IntVector> rows = List.of(IntVector.of(1, 0), IntVector.of(-1, 0));
    return new Body(frame, rows, List.of(rows), List.of(), true);
  }

  int dimension() {
    return frame.axes.size();
  }

  /** Tells whether the affine hull of tP has lattice points. */
  boolean meetsLattice(Rational t) {
    return t.multiply(frame.ratio).isInteger();
  }

  /** Returns the same body, prepared for a long search: with facets and shadows if they are few. */
  Body projected() {
    List<IntVector> facets = points.isEmpty() ? rows : fewFacets();
    return facets.isEmpty()
        ? this
        : new Body(frame, facets, Shadows.of(facets, dimension()), List.of(), isPoint);
  }

  private List<IntVector> fewFacets() {
    int n = dimension();
    double few = FEW_FACETS + (double) FACETS_PER_POINT * points.size();
    double limit = Math.max(4.0 * n, few / Math.max(1, n * n / CHEAP_ENTRIES));
    DoubleDescription cone = DoubleDescription.subspace(List.of(), n + 1);
    for (IntVector point : points) {
      cone.intersect(point);
      if (n > LOW_DIMENSION && cone.rays().size() > limit) {
        return List.of();
      }
    }
    return cone.rays();
  }
}
