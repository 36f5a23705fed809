package dev.ehrhart.backend.volume;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Descent and triangulation give the same volumes with symmetry as without. */
class SymmetricVolumesTest {
  private static final Runner RUNNER = Solids.runner();
  private static final List<VolumeMethod> SYMMETRIC =
      List.of(VolumeMethod.ORBIT_DESCENT, VolumeMethod.ORBIT_PYRAMIDS);

  /**
   * Orbits of rational points under permutations. A stretch of some axes leaves symmetries that are
   * only rational, and a change of the lattice basis hides the others.
   */
  @Test
  void orbitsOfPointsAgreeWithATriangulation() {
    Random random = new Random(1);
    for (int round = 0; round < 24; round++) {
      int n = 3 + random.nextInt(2);
      long[] stretch = random.longs(n, 1, 2 + round % 3).toArray();
      List<Point> basis = Solids.unimodular(random, n);
      Point shift = basis.get(0).scale(Rational.of(round % 4, 2));
      List<Point> points = new ArrayList<>();
      for (int orbits = 1 + random.nextInt(2); orbits > 0; orbits--) {
        long[] seed = random.longs(n, -2, 3).toArray();
        Rational scale = n == 3 ? Solids.length(random) : Rational.of(1, orbits);
        for (List<Integer> order : Solids.permutations(n)) {
          long[] entries = new long[n];
          Arrays.setAll(entries, i -> stretch[i] * seed[order.get(i)]);
          Point point = Point.of(entries).scale(scale);
          points.add(Point.of(basis.stream().map(point::dot).toList()).add(shift));
        }
      }
      RationalPolytope set = RationalPolytope.of(Points.of(points));
      Optional<Rational> plain = VolumeMethod.TRIANGULATION.volume(set, RUNNER);
      for (VolumeMethod method : SYMMETRIC) {
        assertThat(method.volume(set, RUNNER)).as("%s of %s", method, set).isEqualTo(plain);
      }
    }
  }

  /** Its faces are known by their facets. The normalized volume is that of Chan and Robbins. */
  @Test
  void theBirkhoffPolytopeDescendsByOrbits() {
    List<Point> matrices = new ArrayList<>();
    for (List<Integer> order : Solids.permutations(5)) {
      matrices.add(
          Point.of(
              IntStream.range(0, 25).mapToLong(i -> order.get(i / 5) == i % 5 ? 1 : 0).toArray()));
    }
    Descent descent = new Descent(RationalPolytope.of(Points.of(matrices)).flattening().image(), 1);
    // Short turns unwind the search for the group, and both kinds of pass.
    Optional<Rational> volume = Optional.empty();
    for (double steps = 1e4; volume.isEmpty(); steps *= 1.1) {
      volume = new Budget(steps).attempt(descent::volume);
    }
    assertThat(volume).contains(Rational.of(4_718_075).divide(Solids.factorial(16)));
  }

  /** The cuts of K_6 span a sublattice, so the cells of their faces differ. */
  @Test
  void symmetrySavesStepsOnACutPolytope() {
    List<Point> cuts = new ArrayList<>();
    for (int side = 0; side < 32; side++) {
      LongStream.Builder edges = LongStream.builder();
      for (int i = 0; i < 6; i++) {
        for (int k = 0; k < i; k++) {
          edges.add(((side >> i) ^ (side >> k)) & 1);
        }
      }
      cuts.add(Point.of(edges.build().toArray()));
    }
    RationalPolytope set = RationalPolytope.of(Points.of(cuts));
    Optional<Rational> plain = VolumeMethod.TRIANGULATION.volume(set, RUNNER);
    assertThat(VolumeMethod.ORBIT_PYRAMIDS.volume(set, RUNNER)).isEqualTo(plain);
    Budget steps = new Budget(Double.POSITIVE_INFINITY);
    assertThat(steps.attempt(new Descent(set, 1)::volume)).isEqualTo(plain);
    assertThat(
            new Budget(4 * (double) steps.spent())
                .attempt(new Descent(set, Integer.MAX_VALUE)::volume))
        .isEmpty();
  }
}
