package dev.ehrhart.algebra.cones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each hull method alone, against the double description and closed formulas. */
class SearchesTest {
  /** Returns points that span the space. A small box makes them degenerate, a large one wide. */
  private static List<IntVector> points(Random random) {
    int dimension = 1 + random.nextInt(6);
    long size = new long[] {1, 2, 5, 1L << 40}[random.nextInt(4)];
    int count = random.nextInt(size > 5 ? 25 : dimension > 4 ? 50 : 300);
    Set<IntVector> points = new LinkedHashSet<>();
    for (int i = 0; i < count; i++) {
      points.add(IntVector.of(random.longs(dimension, -size, size + 1).toArray()));
    }
    points.addAll(IntVector.units(dimension));
    points.add(IntVector.of(new long[dimension]));
    return points.stream().map(point -> point.append(BigInteger.ONE)).toList();
  }

  private static FirstCone start(List<IntVector> inequalities) {
    return FirstCone.of(List.of(), inequalities, inequalities.get(0).length());
  }

  /** Runs a search under budgets so small that it is unwound again and again. */
  private static List<IntVector> inPieces(RaySearch search) {
    return inPieces(
        () -> {
          List<IntVector> rays = search.advance();
          while (rays == null) {
            rays = search.advance();
          }
          return rays;
        });
  }

  private static List<IntVector> inPieces(Supplier<List<IntVector>> work) {
    Optional<List<IntVector>> rays = Optional.empty();
    for (double steps = 100; rays.isEmpty(); steps *= 1.2) {
      rays = new Budget(steps).attempt(work);
    }
    return rays.get();
  }

  private static List<IntVector> sorted(List<IntVector> vectors) {
    return vectors.stream().sorted(IntVector::compare).toList();
  }

  private static List<IntVector> momentCurve(int count, int dimension) {
    return IntStream.range(0, count)
        .mapToObj(t -> IntVector.generate(dimension + 1, k -> BigInteger.valueOf(t).pow(k)))
        .toList();
  }

  private static List<IntVector> crossPolytope(int dimension) {
    return IntVector.units(dimension).stream()
        .flatMap(unit -> Stream.of(unit, unit.negate()))
        .map(point -> point.append(BigInteger.ONE))
        .toList();
  }

  @Property(seed = "1", tries = 60)
  void allFindTheFacetsOfTheDoubleDescription(@ForAll long seed) {
    List<IntVector> points = points(new Random(seed));
    List<IntVector> facets = sorted(DoubleDescription.raysOf(points, points.get(0).length()));
    assertThat(sorted(inPieces(new Insertion(start(points))))).isEqualTo(facets);
    // With many facets an enclosure withdraws.
    if (facets.size() <= 120) {
      assertThat(sorted(inPieces(new OuterSearch(start(points))))).isEqualTo(facets);
    }
    assertThat(sorted(inPieces(new Boundary(points)))).isEqualTo(facets);
    List<IntVector> vertices = sorted(ExtremeRays.among(points));
    assertThat(sorted(inPieces(new Pruning(points)::result))).isEqualTo(vertices);
    int[][] onEachPoint = Incidences.ofFacets(points, facets);
    for (int i = 0; i < points.size(); i++) {
      assertThat(onEachPoint[i].length > 0).isEqualTo(vertices.contains(points.get(i)));
    }
  }

  @Property(seed = "2", tries = 400)
  void insertionMeetsLinesHiddenEquationsAndEmptyCones(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 2 + random.nextInt(6);
    Supplier<IntVector> draw = () -> IntVector.of(random.longs(length, -1, 3).toArray());
    List<IntVector> equations = Stream.generate(draw).limit(random.nextInt(2)).toList();
    List<IntVector> rows =
        new ArrayList<>(Stream.generate(draw).limit(1 + random.nextInt(25)).toList());
    if (random.nextBoolean()) {
      rows.add(random.nextInt(rows.size()), rows.get(0).negate());
    }
    DoubleDescription plain = DoubleDescription.subspace(equations, length);
    rows.forEach(plain::intersect);
    FirstCone start = FirstCone.of(equations, rows, length);
    assertThat(start.lines()).isEqualTo(plain.lines());
    assertThat(sorted(inPieces(new Insertion(start)))).isEqualTo(sorted(plain.rays()));
  }

  @Property(seed = "3", tries = 150)
  void theOrbitWalkFindsTheRaysOfTheDoubleDescription(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(4);
    // The rows are closed under a cyclic shift and a change of all signs. Stretching one coordinate
    // leaves only the latter a lattice map.
    long stretch = 1L + random.nextInt(2);
    List<IntVector> rows = new ArrayList<>();
    for (int orbit = 0; orbit < 3; orbit++) {
      long[] row =
          orbit == 0 ? IntVector.units(n).get(0).toWords() : random.longs(n, -1, 3).toArray();
      long bound = 1L + random.nextInt(2);
      for (int image = 0; image < 2 * n; image++) {
        int shift = image;
        rows.add(
            IntVector.generate(
                    n,
                    k ->
                        BigInteger.valueOf(
                            (shift < n ? 1 : -1) * (k == 0 ? stretch : 1) * row[(k + shift) % n]))
                .append(BigInteger.valueOf(bound)));
      }
    }
    List<IntVector> equations =
        n > 2 && random.nextBoolean()
            ? List.of(
                IntVector.generate(
                    n + 1, k -> BigInteger.valueOf(k == n ? 0 : k == 0 ? stretch : 1)))
            : List.of();
    DoubleDescription plain = DoubleDescription.subspace(equations, n + 1);
    rows.forEach(plain::intersect);
    assertThat(sorted(inPieces(new OrbitWalk(equations, FirstCone.of(equations, rows, n + 1)))))
        .isEqualTo(sorted(plain.rays()));
  }

  @Test
  void theOrbitWalkWithdrawsWithoutSymmetry() {
    List<IntVector> corner =
        List.of(
            IntVector.of(1, 0, 0),
            IntVector.of(0, 1, 0),
            IntVector.of(0, 0, 1),
            IntVector.of(2, 3, -7));
    assertThatThrownBy(() -> inPieces(new OrbitWalk(List.of(), start(corner))))
        .isInstanceOf(Rivals.Withdrawn.class);
  }

  @Test
  void aQuickConversionHasTheOrderOfTheDoubleDescription() {
    List<IntVector> curve = momentCurve(60, 4);
    assertThat(inPieces(Conversion.toFacets(curve)::result))
        .isEqualTo(DoubleDescription.raysOf(curve, 5));
  }

  @Test
  void aLongConversionHasGalesNumberOfFacetsOnAnyThreads() {
    List<IntVector> curve = momentCurve(130, 4);
    List<IntVector> facets = inPieces(Conversion.toFacets(curve)::result);
    assertThat(facets).hasSize(130 * 127 / 2);
    assertThat(new Workers(3, null).serve(Conversion.toFacets(curve)::result)).isEqualTo(facets);
  }

  @Test
  void tenTimesThePointsCostAtMostFifteenTimesTheSteps() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      long[] steps = new long[2];
      for (int k = 0, count = 4300; k < 2; k++, count *= 10) {
        int height = dimension;
        // A parabola, or a square grid on a paraboloid, whose facets are not triangles.
        int side = dimension == 2 ? count : (int) Math.sqrt(count);
        List<IntVector> points =
            LongStream.range(0, dimension == 2 ? side : side * side)
                .mapToObj(i -> new long[] {i % side, i / side})
                .map(
                    x ->
                        IntVector.of(1, x[0] * x[0] + x[1] * x[1], x[0], x[1]).slice(0, height + 1))
                .toList();
        Budget budget = new Budget(Double.POSITIVE_INFINITY);
        assertThat(budget.cover(Conversion.toFacets(points)::result).size())
            .isEqualTo(dimension == 2 ? side : (side - 1) * (side - 1) + 5);
        steps[k] = budget.spent();
      }
      assertThat(steps[1]).isLessThan(15 * steps[0]);
    }
  }

  @Test
  void progressReachesItsTotalOnlyAtTheEnd() {
    List<Long> left = new ArrayList<>();
    new Workers(2, (phase, done, total) -> left.add(total - done))
        .serve(Conversion.toFacets(momentCurve(100_000, 2))::result);
    assertThat(left).hasSizeGreaterThan(1).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(left.indexOf(0L)).isEqualTo(left.size() - 1);
  }

  @Test
  void aHopelessHullIsRefusedEarlyAndOnce() {
    Conversion conversion = Conversion.toFacets(crossPolytope(30));
    for (double steps : new double[] {5e9, 1}) {
      assertThatThrownBy(() -> new Budget(steps).cover(conversion::result))
          .isInstanceOf(LimitExceededException.class);
    }
  }

  @Test
  void aHullAtTheLimitIsNotRefused() {
    assertThatThrownBy(() -> inPieces(new RayCollisions(List.of(), start(crossPolytope(21)))))
        .isInstanceOf(Rivals.Withdrawn.class);
  }

  @Test
  void roundingErrorsRefuseNothing() {
    // There are under a thousand facets, which doubles cannot tell apart.
    assertThatThrownBy(() -> inPieces(new RayCollisions(List.of(), start(momentCurve(22, 18)))))
        .isInstanceOf(Rivals.Withdrawn.class);
  }
}
