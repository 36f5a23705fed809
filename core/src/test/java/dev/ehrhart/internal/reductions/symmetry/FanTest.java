package dev.ehrhart.internal.reductions.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.work.Execution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The signed sum over orbits of pyramids, against counts of the whole polytope. */
class FanTest {
  private static final Planner PLANNER = Planners.whole(Execution.onThreads(1, null, null));
  private static final List<Rational> INTEGERS =
      List.of(Rational.of(-2), Rational.ZERO, Rational.ONE, Rational.of(3));
  private static final List<Rational> FRACTIONS =
      List.of(Rational.of(1, 2), Rational.of(5, 3), Rational.of(-3, 2));

  /**
   * Orbits under cyclic shifts and negation. A stretch leaves symmetries that are only rational,
   * and a translation needs the centroid.
   */
  @Test
  void orbitsOfPointsAgreeWithTheWholePolytope() {
    Random random = new Random(1);
    int compared = 0;
    for (int round = 0; round < 24; round++) {
      int n = 2 + random.nextInt(3);
      boolean moved = round % 2 == 0;
      long[] stretch = random.longs(n, 1, 2 + round % 3).toArray();
      Point shift = Point.of(random.longs(n, 0, moved ? 5 : 1).toArray());
      List<Point> points = new ArrayList<>();
      for (int orbit = 0; orbit < 2; orbit++) {
        long[] seed = random.longs(n, -1, 3).toArray();
        Rational scale = Rational.of(1, moved ? 1 : 1 + random.nextInt(2));
        for (int turn = 0; turn < n; turn++) {
          long[] entries = new long[n];
          for (int i = 0; i < n; i++) {
            entries[i] = stretch[i] * seed[(i + turn) % n];
          }
          points.add(shift.add(Point.of(entries).scale(scale)));
          points.add(shift.subtract(Point.of(entries).scale(scale)));
        }
      }
      RationalPolytope set = RationalPolytope.of(Points.of(points));
      List<Rational> dilations = moved ? INTEGERS : FRACTIONS;
      Optional<Fan> fan = set.dimension() == n ? Fan.of(set, dilations, 1) : Optional.empty();
      if (fan.isPresent()) {
        assertThat(sum(fan.get().pyramids(), dilations))
            .as("%s", set)
            .isEqualTo(counts(set.description(), dilations));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(15);
  }

  /** The root polytope of A_n has h*_k = C(n, k)². */
  @Test
  void aRootPolytopeHasFewOrbits() {
    int n = 6;
    List<Point> roots = new ArrayList<>();
    List<IntVector> units = IntVector.units(n + 1);
    for (IntVector head : units) {
      for (IntVector tail : units) {
        roots.add(head.slice(0, n).toPoint().subtract(tail.slice(0, n).toPoint()));
      }
    }
    List<Rational> t = List.of(Rational.of(9));
    List<Fan.Pyramid> pyramids =
        Fan.of(RationalPolytope.of(Points.of(roots)), t, 1).orElseThrow().pyramids();
    BigInteger expected = BigInteger.ZERO;
    for (int k = 0; k <= n; k++) {
      expected = expected.add(choose(n, k).pow(2).multiply(choose(9 + n - k, n)));
    }
    // A face is a product of two simplices with at most 7 vertices in all, or it is empty.
    assertThat(pyramids).hasSize(13);
    assertThat(sum(pyramids, t)).containsExactly(expected);
  }

  /**
   * The symmetric edge polytope of K_8,8 has 34 million simplices. By Higashitani, Jochemko and
   * Michałek, its h* is Σ C(2i, i)·C(7, i)²·z^i·(1 + z)^(15 − 2i).
   */
  @Test
  void thePlannerCountsASymmetricEdgePolytope() {
    List<IntVector> units = IntVector.units(16);
    List<Point> edges = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      Point edge =
          units
              .get(i / 8)
              .slice(0, 15)
              .toPoint()
              .subtract(units.get(8 + i % 8).slice(0, 15).toPoint());
      Collections.addAll(edges, edge, edge.scale(Rational.of(-1)));
    }
    BigInteger expected = BigInteger.ZERO;
    for (int i = 0; i <= 7; i++) {
      BigInteger gamma = choose(2 * i, i).multiply(choose(7, i).pow(2));
      for (int k = 0; k <= 15 - 2 * i; k++) {
        expected =
            expected.add(gamma.multiply(choose(15 - 2 * i, k)).multiply(choose(115 - i - k, 15)));
      }
    }
    assertThat(counts(Points.of(edges), List.of(Rational.of(100)))).containsExactly(expected);
  }

  @Test
  void anOriginOnTheBoundaryOrOutsideGivesNoFan() {
    for (String triangle : List.of("-1 1; 1 -1; 3 3", "-1 2; 2 -1; 3 3")) {
      RationalPolytope set = RationalPolytope.of(Points.parse(triangle));
      assertThat(Fan.of(set, FRACTIONS, 1).orElseThrow().pyramids()).isEmpty();
    }
  }

  private static List<BigInteger> sum(List<Fan.Pyramid> pyramids, List<Rational> dilations) {
    return Fan.sum(
        pyramids, pyramids.stream().map(pyramid -> counts(pyramid.points(), dilations)).toList());
  }

  private static List<BigInteger> counts(Description description, List<Rational> dilations) {
    return PLANNER.answer(
        new FunctionValues(RationalPolytope.of(description), Region.CLOSED, dilations));
  }

  private static BigInteger choose(int n, int k) {
    return Rationals.binomial(BigInteger.valueOf(n), k);
  }
}
