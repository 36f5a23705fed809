package dev.ehrhart.internal.reductions.symmetry;

import dev.ehrhart.algebra.faces.FaceLattice;
import dev.ehrhart.algebra.faces.FaceOrbits;
import dev.ehrhart.algebra.faces.VertexSet;
import dev.ehrhart.algebra.symmetry.SetOrbits;
import dev.ehrhart.algebra.symmetry.SymmetryGroup;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The pyramids of a {@link SymmetricFan}, one for each orbit of faces.
 *
 * <p>The orbits are found one dimension at a time, and their sizes by double counting: a face is
 * met once from each face that it is a facet of. That stays right if an orbit gets several names.
 */
final class Fan {

  // Each pyramid keeps its plans until all are counted.
  private static final int MAX_PYRAMIDS = 10_000;

  private final RationalPolytope set;
  private final Point centre;
  private final SymmetryGroup group;

  /** A pyramid with its apex moved to the origin, and how often its points count. */
  record Pyramid(Points points, Rational weight) {}

  /** A face that stands for so many, with facets of the polytope that cut out its own. */
  @SuppressWarnings("ArrayRecordComponent") // Faces share the array, and are never compared.
  private record Orbit(VertexSet face, Rational size, int[] candidates) {
    Orbit plus(Orbit same) {
      return new Orbit(face, size.add(same.size), candidates);
    }
  }

  private Fan(RationalPolytope set, Point centre, SymmetryGroup group) {
    this.set = set;
    this.centre = centre;
    this.group = group;
  }

  /** Finds a centre that may serve some dilations, if a group of a least order fixes it. */
  static Optional<Fan> of(RationalPolytope set, List<Rational> dilations, int leastOrder) {
    if (set.vertices().size() > SetOrbits.MAX_SIZE) {
      return Optional.empty();
    }
    Point centre = centre(set, dilations);
    List<Point> moved = new ArrayList<>();
    BitSet signs = new BitSet();
    for (Point vertex : set.vertices()) {
      Budget.spend((long) Budget.STEPS_PER_POLL * vertex.dimension());
      Point spoke = vertex.subtract(centre);
      moved.add(spoke);
      for (int i = 0; i < spoke.dimension(); i++) {
        if (spoke.get(i).signum() != 0) {
          signs.set(2 * i + Math.max(0, spoke.get(i).signum()));
        }
      }
    }
    // Around an inner point, each coordinate takes both signs.
    if (signs.cardinality() < 2 * centre.dimension()) {
      return Optional.empty();
    }
    SymmetryGroup group = FaceOrbits.ofVertices(Homogeneous.of(moved), true);
    return group.order().doubleValue() < leastOrder
        ? Optional.empty()
        : Optional.of(new Fan(set, centre, group));
  }

  /** Returns the pyramids, or none if the centre is not inside or they are too many. */
  List<Pyramid> pyramids() {
    IntVector apex = Homogeneous.of(List.of(centre)).get(0);
    List<IntVector> forms = new ArrayList<>();
    for (Constraint facet : set.facets()) {
      Budget.spend((long) Budget.STEPS_PER_POLL * apex.length());
      forms.add(Homogeneous.of(facet));
      if (forms.get(forms.size() - 1).dotSign(apex) <= 0) {
        return List.of();
      }
    }
    FaceLattice lattice = new FaceLattice(forms, set.rays());
    FaceOrbits orbits = new FaceOrbits(group, null);
    List<Pyramid> pyramids = new ArrayList<>();
    List<Orbit> layer =
        List.of(
            new Orbit(lattice.whole(), Rational.ONE, IntStream.range(0, forms.size()).toArray()));
    Rational sign = Rational.ONE;
    for (int rank = apex.length(); rank > 1; rank--, sign = sign.negate()) {
      layer = below(layer, rank, lattice, orbits);
      if (pyramids.size() + layer.size() > MAX_PYRAMIDS) {
        return List.of();
      }
      for (Orbit orbit : layer) {
        pyramids.add(pyramid(orbit.face.members(), orbit.size.multiply(sign)));
      }
    }
    pyramids.add(pyramid(new int[0], sign));
    return pyramids;
  }

  /** Adds up the counts of the pyramids, for each dilation. */
  static List<BigInteger> sum(List<Pyramid> pyramids, List<List<BigInteger>> counts) {
    List<BigInteger> sums = new ArrayList<>();
    for (int t = 0; t < counts.get(0).size(); t++) {
      CancelledException.throwIfInterrupted();
      Rational sum = Rational.ZERO;
      for (int i = 0; i < pyramids.size(); i++) {
        sum = sum.add(pyramids.get(i).weight.multiply(Rational.of(counts.get(i).get(t))));
      }
      sums.add(sum.numerator());
    }
    return sums;
  }

  private static List<Orbit> below(
      List<Orbit> layer, int rank, FaceLattice lattice, FaceOrbits orbits) {
    Map<VertexSet, Orbit> met = new LinkedHashMap<>();
    for (int i = 0; i < layer.size() && met.size() <= MAX_PYRAMIDS; i++) {
      Orbit above = layer.get(i);
      int[] facets = lattice.facets(above.face, rank, above.candidates);
      for (int facet : facets) {
        VertexSet face = above.face.intersect(lattice.facet(facet));
        met.merge(orbits.name(face), new Orbit(face, above.size, facets), Orbit::plus);
      }
    }

    List<Orbit> below = new ArrayList<>();
    for (Orbit orbit : met.values()) {
      Rational size = orbit.size.divide(Rational.of(lattice.covers(orbit.face)));
      below.add(new Orbit(orbit.face, size, orbit.candidates));
    }
    return below;
  }

  private Pyramid pyramid(int[] base, Rational weight) {
    List<Point> points = new ArrayList<>(List.of(Point.of(new long[centre.dimension()])));
    for (int vertex : base) {
      points.add(set.vertices().get(vertex).subtract(centre));
    }
    return new Pyramid(Points.of(points), weight);
  }

  /** Returns the centroid if moving it to the origin keeps the counts, and else the origin. */
  private static Point centre(RationalPolytope set, List<Rational> dilations) {
    Point origin = Point.of(new long[set.dimension()]);
    if (!set.period().equals(Rational.ONE) || !dilations.stream().allMatch(Rational::isInteger)) {
      return origin;
    }
    IntVector sum = IntVector.of(new long[set.dimension() + 1]);
    for (IntVector ray : set.rays()) {
      sum = sum.combine(1, 1, ray, Divisor.ONE);
    }
    return sum.primitive().get(set.dimension()).equals(BigInteger.ONE)
        ? sum.dehomogenize()
        : origin;
  }
}
