package dev.ehrhart.backend.search.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PointIndex;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import dev.ehrhart.spi.Workers;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The sweep against plain counts in a box, and against known numbers beyond their reach. */
class SweepTest {
  private static final int RADIUS = 4;

  private static final Runner RUNNER =
      new Runner() {
        @Override
        public <U extends Serializable> Tally run(Job<U> job) {
          Tally sum = Tally.empty();
          job.units().forEach(unit -> sum.add(job.run(unit)));
          return sum;
        }
      };

  /**
   * Draws a system within [−4, 4]^n. Few coefficients make equal columns, equal tails and
   * interchangeable rows common, and many variables get their upper bound only from a row.
   */
  private static Constraints draw(Random random) {
    int n = 1 + random.nextInt(5);
    List<Constraint> rows = new ArrayList<>();
    long[] sum = new long[n];
    int unbounded = 0;
    for (int i = 0; i < n; i++) {
      long[] unit = new long[n];
      unit[i] = 1;
      boolean boxed = random.nextInt(3) == 0;
      rows.add(Constraint.atLeast(Point.of(unit), Rational.of(boxed ? -random.nextInt(3) : 0)));
      if (boxed) {
        rows.add(Constraint.atMost(Point.of(unit), Rational.of(1 + random.nextInt(2) * 3)));
      } else {
        sum[i] = 1;
        unbounded++;
      }
    }
    if (unbounded > 0) {
      rows.add(Constraint.atMost(Point.of(sum), Rational.of(RADIUS)));
    }
    int size = 1 + random.nextInt(3) * random.nextInt(3);
    for (int row = random.nextInt(5); row > 0; row--) {
      long[] normal = new long[n];
      Arrays.setAll(
          normal,
          i ->
              random.nextBoolean()
                  ? 0
                  : random.nextInt(3) > 0 ? 1 : random.nextInt(2 * size + 1) - size);
      Rational bound = Rational.of(random.nextInt(12) - 2, 1 + random.nextInt(8) / 7);
      if (Arrays.stream(normal).anyMatch(entry -> entry != 0)) {
        rows.add(
            random.nextInt(5) == 0
                ? Constraint.equalTo(Point.of(normal), bound)
                : Constraint.atMost(Point.of(normal), bound));
      }
    }
    Collections.shuffle(rows, random);
    return Constraints.of(n, rows);
  }

  private static List<Point> plainPoints(Constraints system, Region region, Rational t) {
    List<Point> points = new ArrayList<>();
    extend(system, region, t, new long[system.ambientDimension()], 0, points);
    return points;
  }

  private static void extend(
      Constraints system, Region region, Rational t, long[] x, int fixed, List<Point> points) {
    for (Constraint row : system.constraints()) {
      if (IntStream.range(fixed, x.length).allMatch(i -> row.normal().get(i).signum() == 0)) {
        int side = row.normal().dot(Point.of(x)).compareTo(row.bound().multiply(t));
        if (row.isEquation() ? side != 0 : side > (region == Region.CLOSED ? 0 : -1)) {
          return;
        }
      }
    }
    if (fixed == x.length) {
      points.add(Point.of(x));
      return;
    }
    for (x[fixed] = -RADIUS; x[fixed] <= RADIUS; x[fixed]++) {
      extend(system, region, t, x, fixed + 1, points);
    }
  }

  private static void requirePlainCounts(Constraints system) {
    List<Rational> dilations = List.of(Rational.of(1, 2), Rational.ONE);
    List<BigInteger> expected = new ArrayList<>();
    for (Region region : Region.values()) {
      for (Rational t : dilations) {
        List<Point> points = plainPoints(system, region, t);
        expected.add(BigInteger.valueOf(points.size()));
        PointIndex index = Sweep.index(system, region, t, 1).run(RUNNER);
        assertThat(
                LongStream.range(0, index.size().longValueExact())
                    .mapToObj(i -> index.get(BigInteger.valueOf(i)))
                    .sorted()
                    .toList())
            .as("%s at %s, %s", system, t, region)
            .isEqualTo(points);
      }
    }
    assertThat(Sweep.counts(system, dilations, dilations).run(RUNNER))
        .as("%s", system)
        .isEqualTo(expected);
  }

  @Test
  void randomSystemsHaveThePointsOfAPlainSearch() {
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("cases", 400); i++) {
      requirePlainCounts(draw(random));
    }
  }

  @Test
  void smallTablesWithAnyMarginsHaveThePointsOfAPlainSearch() {
    Random random = new Random(2);
    for (int i = 0; i < Integer.getInteger("cases", 400) / 10; i++) {
      List<Constraint> rows = new ArrayList<>();
      for (Constraint row :
          table(random.longs(2, 1, 5).toArray(), random.longs(3, 1, 5).toArray()).constraints()) {
        rows.add(
            row.isEquation() && random.nextInt(3) > 0
                ? Constraint.atMost(row.normal(), row.bound())
                : row);
      }
      requirePlainCounts(Constraints.of(6, rows));
    }
  }

  @Test
  void systemsThatReadTheSameBackwardsMeetInTheMiddle() {
    Random random = new Random(3);
    int met = 0;
    for (int i = 0; i < 300; i++) {
      int n = 4 + random.nextInt(3);
      List<Constraint> rows = orthant(n);
      for (Constraint bound : orthant(n)) {
        rows.add(Constraint.atLeast(bound.normal(), Rational.of(-2)));
      }
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        long[] normal = random.longs(n, -1, 3).toArray();
        long[] image = IntStream.range(0, n).mapToLong(j -> normal[n - 1 - j]).toArray();
        Rational side = Point.of(normal).dot(Point.of(Collections.nCopies(n, Rational.ONE)));
        // Another right side, or a stretched variable, leaves no symmetry of the lattice.
        Rational other = random.nextInt(8) == 0 ? side.add(Rational.ONE) : side;
        boolean equations = random.nextInt(5) > 0;
        rows.add(
            equations
                ? Constraint.equalTo(Point.of(normal), side)
                : Constraint.atMost(Point.of(normal), side));
        rows.add(
            equations
                ? Constraint.equalTo(Point.of(image), other)
                : Constraint.atMost(Point.of(image), other));
      }
      if (i % 6 == 0) {
        rows.replaceAll(SweepTest::stretched);
      }
      Constraints system = Constraints.of(n, rows);
      Matrix matrix = new Matrix(system);
      Layout layout =
          new Layout(matrix, IntStream.range(0, matrix.columns.size()).boxed().toList());
      Optional<Matrix.Box> box = matrix.box(Region.CLOSED, Rational.ONE);
      if (box.isPresent()) {
        Dilation dilation = new Dilation(layout, box.get());
        met += layout.mirror != null && layout.mirror.fits(layout, dilation) ? 1 : 0;
        assertThat(new Count(layout, dilation, 1 << 20).finish())
            .as("%s", system)
            .isEqualTo(plainPoints(system, Region.CLOSED, Rational.ONE).size());
      }
    }
    assertThat(met).isGreaterThan(30);
  }

  private static Constraint stretched(Constraint row) {
    List<Rational> normal = new ArrayList<>(row.normal().coordinates());
    normal.set(0, normal.get(0).multiply(Rational.of(2)));
    return row.isEquation()
        ? Constraint.equalTo(Point.of(normal), row.bound())
        : Constraint.atMost(Point.of(normal), row.bound());
  }

  @Test
  void tablesWithEqualMarginsHaveTheCountOfTheIndexWhichHasNoMirror() {
    int met = 0;
    for (int height = 2; height <= 6; height++) {
      for (int width = 2; width <= 5; width++) {
        long[] rowSums = new long[height];
        long[] columnSums = new long[width];
        Arrays.fill(rowSums, width);
        Arrays.fill(columnSums, height);
        Constraints table = table(rowSums, columnSums);
        Preparation prepared =
            new Preparation(new Matrix(table), List.of(Rational.ONE), List.of(), 1e18);
        met += prepared.layout.mirror != null ? 1 : 0;
        assertThat(prepared.counts.get(0).finish())
            .isEqualTo(new SweepIndex(prepared, height * width).size());
      }
    }
    assertThat(met).isGreaterThan(10);
  }

  @Test
  void successorsThatFillTheMemoryAreMergedInWaves() {
    long[] ones = {1, 1, 1, 1, 1, 1};
    Preparation prepared =
        new Preparation(new Matrix(table(ones, ones)), List.of(Rational.of(20)), List.of(), 1e18);
    Count cramped = new Count(prepared.layout, prepared.dilations.get(0), 1_500_000);
    assertThat(prepared.layout.mirror).isNotNull();
    assertThat(cramped.finishesSmall()).isFalse();
    assertThat(new Workers(2, null).serve(cramped::finish))
        .isEqualTo(new BigInteger("10248284789627187353751"));
  }

  @Test
  void aVariableThatNoRowBoundsAloneIsBoundedByALinearProgram() {
    List<Constraint> diamond = new ArrayList<>();
    for (String normal : List.of("1 2", "1 -1", "-2 1", "-1 -1")) {
      diamond.add(Constraint.atMost(Point.parse(normal), Rational.of(3)));
    }
    requirePlainCounts(Constraints.of(2, diamond));
  }

  @Test
  void largeLayersGiveTheValueOfTheVertexConesOnAnyNumberOfThreads() {
    long[] ones = {1, 1, 1, 1, 1, 1};
    for (int threads : List.of(1, 3)) {
      assertThat(new Workers(threads, null).serve(() -> count(table(ones, ones), 20)))
          .isEqualTo(new BigInteger("10248284789627187353751"));
    }
  }

  @Test
  void semimagicSquaresShareTheirClosedAndInteriorCounts() {
    long[] ones = {1, 1, 1, 1, 1, 1, 1};
    Preparation prepared =
        new Preparation(
            new Matrix(table(ones, ones)), List.of(Rational.of(3)), List.of(Rational.of(10)), 1e18);
    assertThat(prepared.counts).hasSize(1);
    assertThat(prepared.counts.get(0).finish()).isEqualTo(4_662_857_360L);
  }

  @Test
  void aSimplexOfAnySizeIsOneStep() {
    int n = 300;
    List<Constraint> rows = orthant(n);
    rows.add(Constraint.atMost(Point.of(Collections.nCopies(n, Rational.ONE)), Rational.ONE));
    assertThat(count(Constraints.of(n, rows), 1_000_000_000))
        .isEqualTo(Rationals.binomial(BigInteger.valueOf(1_000_000_000L + n), n));
  }

  @Test
  void countsOfManyWordsEqualTheCentralBinomial() {
    int n = 400;
    List<Constraint> rows = orthant(n);
    for (Constraint bound : orthant(n)) {
      rows.add(Constraint.atLeast(bound.normal(), Rational.of(-1)));
    }
    rows.add(
        Constraint.equalTo(Point.of(Collections.nCopies(n, Rational.ONE)), Rational.of(n / 2)));
    assertThat(count(Constraints.of(n, rows), 1))
        .isEqualTo(Rationals.binomial(BigInteger.valueOf(n), n / 2));
  }

  @Test
  void whatDoesNotFitTheMemoryIsSweptInHalves() {
    long[] ones = {1, 1, 1, 1, 1, 1};
    Preparation prepared =
        new Preparation(new Matrix(table(ones, ones)), List.of(Rational.of(8)), List.of(), 1e18);
    Count cramped = new Count(prepared.layout, prepared.dilations.get(0), 20_000);
    while (cramped.advance()) {
      assertThat(cramped.isDone()).as("the memory was enough").isFalse();
    }
    assertThat(cramped.finish()).isEqualTo(94_459_713_879_600L);
  }

  @Test
  void shufflingTheFileHardlyChangesTheWork() {
    Constraints table = table(new long[] {9, 14, 7, 12}, new long[] {6, 6, 11, 5, 14});
    List<Double> work = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Count count =
          new Preparation(
                  new Matrix(shuffled(table, new Random(seed))),
                  List.of(Rational.ONE),
                  List.of(),
                  1e18)
              .counts.get(0);
      count.finish();
      work.add(count.work);
    }
    assertThat(Collections.max(work)).isLessThan(1.5 * Collections.min(work));
  }

  @Test
  void theOrderPolytopeOfALargeTreeEqualsItsRecurrence() {
    int n = 255;
    int t = 6;
    List<Constraint> rows = orthant(n);
    rows.add(Constraint.atMost(IntVector.units(n).get(0).toPoint(), Rational.ONE));
    for (int child = 1; child < n; child++) {
      long[] normal = new long[n];
      normal[child] = 1;
      normal[(child - 1) / 2] = -1;
      rows.add(Constraint.atMost(Point.of(normal), Rational.ZERO));
    }
    // ways[v] counts the labellings of a subtree whose root is at most v.
    BigInteger[] ways = new BigInteger[t + 1];
    Arrays.fill(ways, BigInteger.ONE);
    for (int size = 1; size <= n; size = 2 * size + 1) {
      for (int v = 0; v <= t; v++) {
        ways[v] = ways[v].pow(2).add(v == 0 ? BigInteger.ZERO : ways[v - 1]);
      }
    }
    assertThat(count(shuffled(Constraints.of(n, rows), new Random(0)), t)).isEqualTo(ways[t]);
  }

  @Test
  void sumsBeyondAWordAreDeclined() {
    Plan<List<BigInteger>> plan =
        Sweep.counts(
            table(new long[] {1, 1}, new long[] {1, 1}),
            List.of(Rational.parse("1e30")),
            List.of());
    assertThat(plan.estimateSeconds(1)).isInfinite();
    assertThatThrownBy(() -> plan.run(RUNNER)).isInstanceOf(LimitExceededException.class);
  }

  private static BigInteger count(Constraints system, long t) {
    Plan<List<BigInteger>> plan = Sweep.counts(system, List.of(Rational.of(t)), List.of());
    assertThat(plan.estimateSeconds(1e6)).isFinite();
    return plan.run(RUNNER).get(0);
  }

  private static Constraints shuffled(Constraints system, Random random) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, system.ambientDimension()).boxed().toList());
    Collections.shuffle(order, random);
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : system.constraints()) {
      Point normal = Point.of(order.stream().map(row.normal()::get).toList());
      rows.add(
          row.isEquation()
              ? Constraint.equalTo(normal, row.bound())
              : Constraint.atMost(normal, row.bound()));
    }
    Collections.shuffle(rows, random);
    return Constraints.of(order.size(), rows);
  }

  private static Constraints table(long[] rowSums, long[] columnSums) {
    int width = columnSums.length;
    int n = rowSums.length * width;
    List<Constraint> rows = orthant(n);
    for (int line = 0; line < rowSums.length + width; line++) {
      long[] normal = new long[n];
      for (int cell = 0; cell < n; cell++) {
        normal[cell] = cell / width == line || cell % width == line - rowSums.length ? 1 : 0;
      }
      rows.add(
          Constraint.equalTo(
              Point.of(normal),
              Rational.of(
                  line < rowSums.length ? rowSums[line] : columnSums[line - rowSums.length])));
    }
    return Constraints.of(n, rows);
  }

  private static List<Constraint> orthant(int n) {
    return new ArrayList<>(
        IntVector.units(n).stream()
            .map(unit -> Constraint.atLeast(unit.toPoint(), Rational.ZERO))
            .toList());
  }
}
