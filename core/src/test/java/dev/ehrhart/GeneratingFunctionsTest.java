package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Weight;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sum of z^x over the lattice points, against plain sums and closed forms. */
class GeneratingFunctionsTest {
  private static final Ehrhart ANY = Ehrhart.create().withThreads(1);
  private static final Ehrhart CONES = ANY.withMethod("vertex-cones");
  private static final BigInteger PRIME = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);

  /** Compares the cones alone, the list alone and the planner's choice with a plain sum. */
  private static void assertEachRouteGives(
      List<Point> points, Function<Ehrhart, LatticeSum> source, String t) {
    for (Ehrhart route : List.of(CONES, ANY.withBackend("search"), ANY)) {
      LatticeSum sum = source.apply(route);
      GeneratingFunction function = sum.generatingFunction(t);
      Point z =
          Point.of(
              Point.parse("2/3 -5 1/7 11").coordinates().subList(0, function.ambientDimension()));
      Rational plain = Rational.ZERO;
      for (Point x : points) {
        plain =
            plain.add(
                IntStream.range(0, x.dimension())
                    .mapToObj(i -> z.get(i).pow(x.get(i).numerator().intValueExact()))
                    .reduce(Rational.ONE, Rational::multiply));
      }
      assertThat(function.at(z)).as("%s at %s", sum, t).isEqualTo(plain);
    }
  }

  @Test
  void randomHullsOfEveryDimensionEqualAPlainSum() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int n = 1 + round % 3;
      Rational unit = Rational.of(1, 1L + random.nextInt(2));
      Points hull =
          Points.of(
              Stream.generate(() -> Point.of(random.longs(n, -3, 4).toArray()).scale(unit))
                  .limit(1L + random.nextInt(n + 3))
                  .toList());
      Rational t = Rational.of(1L + random.nextInt(4), 2);
      Polytope polytope = ANY.of(hull).polytope();
      List<Point> closed =
          DrawnSet.box(n, -6, 6)
              .filter(x -> polytope.equations().stream().allMatch(row -> side(row, x, t) == 0))
              .filter(x -> polytope.facets().stream().allMatch(row -> side(row, x, t) <= 0))
              .toList();
      List<Point> open =
          closed.stream()
              .filter(x -> polytope.facets().stream().allMatch(row -> side(row, x, t) < 0))
              .toList();
      assertEachRouteGives(closed, ehrhart -> sum(ehrhart, hull), t.toString());
      assertEachRouteGives(open, ehrhart -> sum(ehrhart, hull).interior(), t.toString());
    }
  }

  @Test
  void randomSystemsEqualAPlainSum() {
    Random random = new Random(2);
    Rational t = Rational.of(3, 4);
    for (int round = 0; round < 12; round++) {
      int n = 2 + round % 3;
      PlainSystem system = PlainSystem.draw(random, n, round % 2 == 0);
      List<Point> points =
          DrawnSet.box(n, -3, 3)
              .filter(
                  x ->
                      system.rows().stream()
                          .allMatch(
                              row ->
                                  row.isEquation() ? side(row, x, t) == 0 : side(row, x, t) <= 0))
              .toList();
      assertThat(points).hasSize((int) system.count(t, Region.CLOSED));
      assertEachRouteGives(points, ehrhart -> sum(ehrhart, system.description(true)), t.toString());
    }
  }

  @Test
  void randomSetsEqualAPlainSum() {
    for (int seed = 300; seed < 330; seed++) {
      DrawnSet drawn = DrawnSet.draw(seed, 1 + seed % 3);
      Rational t = Rational.of(2 + seed % 7, 3);
      assertEachRouteGives(
          drawn.points(t), ehrhart -> ehrhart.sum(drawn.set(), Weight.ONE), t.toString());
    }
  }

  @Test
  void theEdgeCasesHaveTheirPoints() {
    Points segment = Points.parse("-1; 1/2");
    assertEachRouteGives(List.of(Point.of(0)), ehrhart -> sum(ehrhart, segment), "0");
    assertEachRouteGives(
        Stream.of(-3, -2, -1, 0, 1).map(x -> Point.of(x)).toList(),
        ehrhart -> sum(ehrhart, segment),
        "pi");
    assertEachRouteGives(List.of(), ehrhart -> sum(ehrhart, Points.empty(2)), "0");
    assertEachRouteGives(List.of(), ehrhart -> sum(ehrhart, Points.empty(2)), "3");
    assertThatThrownBy(() -> sum(ANY, segment).generatingFunction("-1"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("t >= 0");
  }

  @Test
  void aSegmentInManyCoordinatesKeepsThem() {
    Point start = Point.of(LongStream.range(0, 200).toArray());
    Point step = Point.of(LongStream.range(0, 200).map(i -> 1 + i % 3).toArray());
    assertThat(
            sum(CONES, Points.of(List.of(start, start.add(step))))
                .generatingFunction("1000")
                .terms())
        .containsExactly(
            GeneratingFunction.Term.of(1, List.of(start.scale(Rational.of(1000))), List.of(step)),
            GeneratingFunction.Term.of(
                -1, List.of(start.add(step).scale(Rational.of(1000)).add(step)), List.of(step)));
  }

  @Test
  void fewPointsAreListed() {
    LatticeSum triangle = sum(ANY, Points.parse("0 0; 1 0; 0 1"));
    assertThat(triangle.generatingFunction("1").terms())
        .containsExactly(
            GeneratingFunction.Term.of(
                1, List.of(Point.of(0, 0), Point.of(0, 1), Point.of(1, 0)), List.of()));
    assertThat(triangle.generatingFunction("4").terms()).hasSize(3);
  }

  @Test
  void aPointThatThreePartsShareIsTakenAwayTwice() {
    PolyhedralSet star =
        PolyhedralSet.anyOf(
            Stream.of("1 0", "0 1", "1 1")
                .map(end -> PolyhedralSet.of(Points.parse("0 0; " + end)))
                .toList());
    assertThat(ANY.sum(star, Weight.ONE).generatingFunction("100").terms())
        .contains(
            GeneratingFunction.Term.of(-1, List.of(Point.of(0, 0), Point.of(0, 0)), List.of()));
  }

  /** For given y and z, the sum over x is a geometric series. */
  @Test
  void aKnapsackWithHugeCoefficientsHasFewTerms() {
    long a = 1_000_003;
    long b = 31_415_926_535_897L;
    long c = 27_182_818_284_593L;
    long room = 1_000_000_000_000_037L;
    Point z = Point.of(2, 3, 5);
    BigInteger expected = BigInteger.ZERO;
    for (long j = 0; b * j <= room; j++) {
      for (long k = 0; b * j + c * k <= room; k++) {
        long end = (room - b * j - c * k) / a + 1;
        expected =
            expected.add(residue(z, Point.of(end, j, k))).subtract(residue(z, Point.of(0, j, k)));
      }
    }
    GeneratingFunction function =
        sum(ANY, knapsack(a, b, c)).generatingFunction(Long.toString(room));
    assertThat(function.terms()).hasSizeLessThan(1000);
    assertThat(residue(function, z)).isEqualTo(expected.mod(PRIME));
  }

  @Test
  void aBoxAtAHugeDilationIsAProductOfGeometricSeries() {
    GeneratingFunction function =
        sum(ANY, Shapes.box(Point.parse("1/2 3"))).generatingFunction("10^30 + 1/2");
    Point z = Point.of(2, 3);
    BigInteger first =
        residue(z, Point.parse("500000000000000000000000000001 0")).subtract(BigInteger.ONE);
    BigInteger second =
        residue(z, Point.parse("0 3000000000000000000000000000002")).subtract(BigInteger.ONE);
    assertThat(function.terms()).hasSize(2);
    assertThat(residue(function, z))
        .isEqualTo(first.multiply(second).multiply(BigInteger.TWO.modInverse(PRIME)).mod(PRIME));
  }

  @Test
  void threadsAndARestartChangeNothing(@TempDir Path folder) {
    Constraints knapsack = knapsack(1009, 2503, 3931, 5527);
    GeneratingFunction alone = sum(CONES, knapsack).generatingFunction("1e9");
    assertThat(sum(CONES.withThreads(3), knapsack).generatingFunction("1e9")).isEqualTo(alone);

    // The last report comes when all units are done, so a stop there has something to save.
    Ehrhart saving = CONES.withCheckpoint(folder.resolve("saved"), Duration.ofHours(1));
    Ehrhart stopped =
        saving.withProgress(
            (phase, done, total) -> {
              if (phase.contains("generating") && done > 0) {
                throw new CancelledException();
              }
            });
    assertThatThrownBy(() -> sum(stopped, knapsack).generatingFunction("1e9"))
        .isInstanceOf(CancelledException.class);
    List<Long> reports = new ArrayList<>();
    Ehrhart resumed =
        saving.withProgress(
            (phase, done, total) -> {
              if (phase.contains("generating")) {
                reports.add(done);
              }
            });
    assertThat(sum(resumed, knapsack).generatingFunction("1e9")).isEqualTo(alone);
    assertThat(reports.get(0)).isPositive();
  }

  @Test
  void aSumThatIsTooLongIsRefused() {
    Constraints knapsack = knapsack(new Random(3).longs(9, 1L << 30, 1L << 31).toArray());
    assertThatThrownBy(() -> sum(CONES, knapsack).generatingFunction("1e12"))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 1000000");
    assertThatThrownBy(() -> sum(ANY.withMaxPieces(2), knapsack(1, 1)).generatingFunction("9"))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 2");
  }

  private static LatticeSum sum(Ehrhart ehrhart, Description polytope) {
    return ehrhart.sum(PolyhedralSet.of(polytope), Weight.ONE);
  }

  private static Constraints knapsack(long... weights) {
    List<Constraint> rows =
        new ArrayList<>(List.of(Constraint.atMost(Point.of(weights), Rational.ONE)));
    for (int i = 0; i < weights.length; i++) {
      rows.add(Constraint.atLeast(Shapes.unit(weights.length, i, Rational.ONE), Rational.ZERO));
    }
    return Constraints.of(weights.length, rows);
  }

  private static int side(Constraint row, Point x, Rational t) {
    return row.normal().dot(x).compareTo(row.bound().multiply(t));
  }

  private static BigInteger residue(GeneratingFunction function, Point z) {
    BigInteger sum = BigInteger.ZERO;
    for (GeneratingFunction.Term term : function.terms()) {
      BigInteger above =
          term.numerator().stream()
              .map(v -> residue(z, v))
              .reduce(BigInteger.ZERO, BigInteger::add);
      BigInteger below =
          term.denominator().stream()
              .map(u -> BigInteger.ONE.subtract(residue(z, u)))
              .reduce(BigInteger.valueOf(term.sign()), BigInteger::multiply);
      sum = sum.add(above.multiply(below.modInverse(PRIME)));
    }
    return sum.mod(PRIME);
  }

  private static BigInteger residue(Point z, Point exponents) {
    return IntStream.range(0, z.dimension())
        .mapToObj(i -> z.get(i).numerator().modPow(exponents.get(i).numerator(), PRIME))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
