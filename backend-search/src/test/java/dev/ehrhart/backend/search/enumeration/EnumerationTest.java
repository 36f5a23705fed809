package dev.ehrhart.backend.search.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PointIndex;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnumerationTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final List<Rational> DILATIONS =
      List.of(Rational.of(1, 2), Rational.ONE, Rational.of(5, 3), Rational.of(2));

  /** Runs the units on a copy of the job, as a cluster would. */
  private static final Runner RUNNER =
      new Runner() {
        @Override
        public <U extends Serializable> Tally run(Job<U> job) {
          Job<U> copy = copy(job);
          return job.units().map(unit -> copy.run(copy(unit))).reduce(Tally.empty(), Tally::add);
        }
      };

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 70})
  void everyPlanAgreesWithAPlainCount(int bits) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = new Sample(seed, bits);
      Rational t = DILATIONS.get(seed % DILATIONS.size());
      for (Region region : Region.values()) {
        List<Point> expected = sample.latticePoints(region, t);
        for (Description polytope :
            List.of(sample.hull(), sample.system(region == Region.CLOSED))) {
          checkPlans(polytope, region, t, expected);
        }
      }
    }
  }

  private static void checkPlans(
      Description polytope, Region region, Rational t, List<Point> expected) {
    Enumeration method = new Enumeration(polytope);
    String name = region + " at " + t + " of " + polytope;
    List<Rational> closed = region == Region.CLOSED ? List.of(t) : List.of();
    List<Rational> interior = region == Region.CLOSED ? List.of() : List.of(t);
    for (Plan<List<BigInteger>> plan : quick(method.counts(closed, interior))) {
      assertThat(plan.run(RUNNER)).as(name).containsExactly(BigInteger.valueOf(expected.size()));
    }
    for (Plan<Stream<Point>> plan : quick(method.points(region, t))) {
      assertThat(plan.run(RUNNER).toList()).as(name).isEqualTo(expected);
    }
    PointIndex index = method.index(region, t, 100).get(0).run(RUNNER);
    Stream<Point> numbered =
        LongStream.range(0, index.size().longValueExact())
            .mapToObj(number -> index.get(BigInteger.valueOf(number)));
    assertThat(numbered.sorted().toList()).as(name).isEqualTo(expected);
  }

  /** The triangular basis may be hopeless, and its plan must then know that. */
  private static <R> List<Plan<R>> quick(List<Plan<R>> plans) {
    List<Plan<R>> quick =
        plans.stream().filter(plan -> plan.estimateSeconds(0.04) <= 0.04).toList();
    assertThat(quick).isNotEmpty();
    return quick;
  }

  /** Small bodies would never reach the linear programs or the exact bounds by themselves. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 70})
  void everyKindOfBoundAndEverySplitFindsThePoints(int bits) {
    for (int seed = 0; seed < 5 * SEEDS; seed++) {
      Sample sample = new Sample(-seed, bits);
      Rational t = DILATIONS.get(seed % DILATIONS.size());
      Region region = seed / DILATIONS.size() % 2 == 0 ? Region.CLOSED : Region.INTERIOR;
      List<Point> expected = sample.latticePoints(region, t);
      for (Description polytope : List.of(sample.hull(), sample.system(false))) {
        Body body =
            ReducedLattice.of(polytope)
                .body((bits == 0 && !sample.isFine) ? Order.LEXICOGRAPHIC : Order.REDUCED);
        if (!body.meetsLattice(t)) {
          assertThat(expected).isEmpty();
          continue;
        }
        CentredDilation dilation = new CentredDilation(body, region, t);
        for (TreeCursor cursor : List.of(dilation.cursor(), new ExactCursor(dilation))) {
          List<Point> found = new ArrayList<>();
          for (Subtree part : Subtree.split(cursor, 1 + seed % 7)) {
            new Listing(cursor, part).forEachRemaining(found::add);
          }
          Collections.sort(found);
          assertThat(found).as("%s at %s of %s", region, t, polytope).isEqualTo(expected);
        }
      }
    }
  }

  /** The linear program over the points and the one over the facets share no certificate. */
  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void aHullAndItsFacetsAgreeInHigherDimensions(int n) {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Random random = new Random(seed * 1_000_003L + n);
      int top = 2 + seed % 3;
      List<Point> points =
          Stream.generate(() -> Point.of(random.longs(n, 0, top).toArray())).limit(3L * n).toList();
      Body hull =
          ReducedLattice.of(Points.of(points))
              .body(seed % 2 == 0 ? Order.REDUCED : Order.LEXICOGRAPHIC);
      Body facets =
          Body.ofRows(hull.frame(), DoubleDescription.raysOf(hull.points(), hull.dimension() + 1));
      for (Region region : Region.values()) {
        Search.Target target = new Search.Target(region, Rational.of(6 + seed % 5, top));
        if (hull.meetsLattice(target.t())) {
          assertThat(new Walk(target.cursor(hull), Subtree.WHOLE).count())
              .as("%s of %s", target, points)
              .isEqualTo(new Walk(target.cursor(facets), Subtree.WHOLE).count());
        }
      }
    }
  }

  @Test
  void anotherSplitHasTheSameSubjectAndSumButItsOwnFingerprint() {
    Search.Target[] targets = {new Search.Target(Region.CLOSED, Rational.of(9))};
    Body body = ReducedLattice.of(simplex(5)).body(Order.REDUCED).projected();
    CountJob whole = new CountJob("simplex", body, targets, new int[] {1});
    CountJob split = whole.withSplit("40");
    assertThat(split.subject()).isEqualTo(whole.subject());
    assertThat(split.fingerprint()).isNotEqualTo(whole.fingerprint());
    assertThat(split.units().toList())
        .hasSizeGreaterThanOrEqualTo(40)
        .isEqualTo(split.units().toList());
    assertThat(split.counts(RUNNER.run(split)))
        .containsExactly(Rationals.binomial(BigInteger.valueOf(14), 5));
  }

  @Test
  void countsALineOfAnyLengthAsAnInterval() {
    Enumeration strip = new Enumeration(Points.parse("0 0; 1e30 0; 0 2; 1e30 2"));
    BigInteger length = BigInteger.TEN.pow(30);
    List<Rational> one = List.of(Rational.ONE);
    assertThat(strip.counts(one, one).get(0).run(RUNNER))
        .containsExactly(
            length.add(BigInteger.ONE).multiply(BigInteger.valueOf(3)),
            length.subtract(BigInteger.ONE));
  }

  @Test
  void reducesAPolytopeWhoseNumbersExceedADouble() {
    // Sheared back, the triangle has the corners (0, 0), (3, 0) and (0, 3 + 10^-400).
    Rational tiny = Rational.parse("1e-400");
    Point top = Point.of(List.of(Rational.ZERO, tiny.add(Rational.of(3))));
    Points hull = Points.of(List.of(Point.of(0, 0), Point.parse("3 3e400"), top));
    List<Rational> one = List.of(Rational.ONE);
    assertThat(quick(new Enumeration(hull).counts(one, one)).get(0).run(RUNNER))
        .containsExactly(BigInteger.TEN, BigInteger.valueOf(3));
  }

  @Test
  void listsTheFirstPointsOfAHugeSet() {
    Enumeration triangle = new Enumeration(Points.parse("-1 0; 1 2; 1 -2"));
    Stream<Point> points =
        triangle.points(Region.CLOSED, Rational.parse("1e30")).get(0).run(RUNNER);
    Point apex = Point.parse("-1e30 0");
    assertThat(points.limit(3).map(point -> point.subtract(apex)))
        .containsExactly(Point.of(0, 0), Point.of(1, -1), Point.of(1, 0));
  }

  @Test
  void aZeroOnePolytopeHasOnlyItsVertices() {
    Random random = new Random(1);
    List<Point> vertices =
        Stream.generate(() -> Point.of(random.longs(24, 0, 2).toArray())).limit(60).toList();
    Plan<Stream<Point>> plan =
        new Enumeration(Points.of(vertices)).points(Region.CLOSED, Rational.ONE).get(0);
    assertThat(plan.run(RUNNER).toList()).isEqualTo(vertices.stream().sorted().toList());
  }

  @Test
  void countsTheSubsetsWithGivenSums() {
    int n = 18;
    Random random = new Random(1);
    long[][] weights = {random.longs(n, 0, 40).toArray(), random.longs(n, 0, 40).toArray()};
    List<Constraint> rows = new ArrayList<>();
    for (IntVector unit : IntVector.units(n)) {
      rows.add(Constraint.atLeast(unit.toPoint(), Rational.ZERO));
      rows.add(Constraint.atMost(unit.toPoint(), Rational.ONE));
    }
    IntStream subsets = IntStream.range(0, 1 << n);
    for (long[] row : weights) {
      long half = LongStream.of(row).sum() / 2;
      rows.add(Constraint.equalTo(Point.of(row), Rational.of(half)));
      subsets =
          subsets.filter(
              s -> IntStream.range(0, n).mapToLong(j -> (s >> j & 1) * row[j]).sum() == half);
    }
    BigInteger expected = BigInteger.valueOf(subsets.count());
    for (Plan<List<BigInteger>> plan :
        new Enumeration(Constraints.of(n, rows)).counts(List.of(Rational.ONE), List.of())) {
      assertThat(plan.run(RUNNER)).containsExactly(expected);
    }
  }

  @Test
  void theSurveyIsNearTheTruth() {
    Body simplex = ReducedLattice.of(simplex(6)).body(Order.REDUCED).projected();
    TreeCursor cursor = new CentredDilation(simplex, Region.CLOSED, Rational.of(40)).cursor();
    double points = Rationals.binomial(BigInteger.valueOf(46), 6).doubleValue();
    assertThat(TreeSurvey.of(cursor, Double.POSITIVE_INFINITY).points())
        .isBetween(points / 3, points * 3);
  }

  @Test
  void aHopelessEstimateIsCheap() {
    for (Plan<List<BigInteger>> plan :
        new Enumeration(simplex(10)).counts(List.of(Rational.of(1000)), List.of())) {
      assertThat(new Budget(2e6).attempt(() -> plan.estimateSeconds(1)).orElseThrow())
          .isGreaterThan(1);
    }
  }

  private static Points simplex(int n) {
    List<Point> vertices = new ArrayList<>(List.of(Point.of(new long[n])));
    IntVector.units(n).forEach(unit -> vertices.add(unit.toPoint()));
    return Points.of(vertices);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Serializable> T copy(T value) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
