package dev.ehrhart.internal.reductions.volumes;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.programs.ConeProgram;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.internal.subjects.polytopes.Blocks;
import dev.ehrhart.internal.subjects.polytopes.Parallelotope;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * If the vertices, seen from a point of the polytope, fall into {@link Blocks}, then the polytope
 * is the free sum of the hulls of each block with that point. In a basis among the vertices, its
 * normalized volume is the product of theirs. So a cross-polytope costs one elimination.
 */
public final class FreeSum {
  private FreeSum() {}

  public static void offer(FullVolume asked, Offers offers) {
    if (offers.choices().allowsShortcuts()) {
      of(asked.set()).ifPresent(sum -> offers.add(asked, sum.route()));
    }
  }

  /** Tries the centroid of the vertices and the origin. The polytope must not be empty. */
  public static Optional<Split> of(RationalPolytope set) {
    // The centroid may have the lcm of all denominators, and a gcd is quadratic in that.
    double bytes = (double) set.period().numerator().bitLength() / Byte.SIZE;
    Budget.require(bytes * bytes * set.vertices().size() * set.ambientDimension());
    Point origin = Point.of(new long[set.ambientDimension()]);
    Point sum = origin;
    for (Point vertex : set.vertices()) {
      Budget.spend((long) Budget.STEPS_PER_POLL * vertex.dimension());
      sum = sum.add(vertex);
    }
    Optional<Split> split =
        around(sum.scale(Rational.of(1, set.vertices().size())), set.vertices());
    if (split.isPresent() || sum.equals(origin)) {
      return split;
    }
    split = around(origin, set.vertices());
    return split.isPresent()
            && ConeProgram.contains(set.rays(), Homogeneous.of(List.of(origin)).get(0))
        ? split
        : Optional.empty();
  }

  private static Optional<Split> around(Point centre, List<Point> vertices) {
    List<Point> spokes = new ArrayList<>();
    List<IntVector> directions = new ArrayList<>();
    for (Point vertex : vertices) {
      Budget.spend(4L * Budget.STEPS_PER_POLL * vertex.dimension());
      Point spoke = vertex.subtract(centre);
      spokes.add(spoke);
      directions.add(IntVector.along(spoke));
    }
    Tableau tableau = Tableau.of(directions, centre.dimension());
    List<int[]> blocks = Blocks.of(tableau);
    if (blocks.size() < 2) {
      return Optional.empty();
    }
    List<Point> basis = new ArrayList<>();
    for (int column : tableau.basis()) {
      basis.add(directions.get(column).toPoint());
    }
    Rational factor =
        Parallelotope.volume(basis).divide(Rational.of(Rationals.factorial(basis.size())));
    Rational determinant = Rational.of(tableau.denominator().value());
    List<RationalPolytope> summands = new ArrayList<>();
    for (int[] block : blocks) {
      List<Point> points = new ArrayList<>(List.of(Point.of(new long[block.length])));
      IntVector[] columns = Blocks.columns(tableau, block);
      for (int i = 0; i < columns.length; i++) {
        if (!columns[i].isZero()) {
          points.add(
              columns[i]
                  .toPoint()
                  .scale(Rationals.gcd(spokes.get(i).coordinates()).divide(determinant)));
        }
      }
      summands.add(RationalPolytope.of(Points.of(points)));
      factor = factor.multiply(Rational.of(Rationals.factorial(block.length)));
    }
    return Optional.of(new Split("free sum", factor, summands));
  }
}
