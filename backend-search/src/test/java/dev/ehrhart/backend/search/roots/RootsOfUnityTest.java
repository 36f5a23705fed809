package dev.ehrhart.backend.search.roots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RootsOfUnityTest {
  private static final Runner ALONE =
      new Runner() {
        @Override
        public <U extends Serializable> Tally run(Job<U> job) {
          Tally sum = Tally.empty();
          job.units().forEach(unit -> sum.add(job.run(unit)));
          return sum;
        }
      };

  @Test
  void semiMagicSquaresHaveTheirKnownCounts() {
    // OEIS A003438 and A003439. The interior at t is the closed count at t − n.
    assertThat(
            counts(
                table(new long[] {1, 1, 1, 1, 1}, new long[] {1, 1, 1, 1, 1}, 0, 1),
                List.of(1, 2, 3, 4, 5),
                List.of(4, 5, 7)))
        .containsExactly(120L, 6210L, 153040L, 2224955L, 22069251L, 0L, 1L, 6210L);
    long[] ones = {1, 1, 1, 1, 1, 1};
    assertThat(counts(table(ones, ones, 0, 1), List.of(3, 4), List.of()))
        .containsExactly(20933840L, 1047649905L);
  }

  @Test
  void tablesWithAnyMarginsAndBoundsHaveThePlainCounts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      long[] rows = new long[2 + random.nextInt(2)];
      long[] columns = new long[2 + random.nextInt(3)];
      int least = random.nextInt(3) - 1;
      int most = least + 1 + random.nextInt(3);
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          int entry = least + random.nextInt(most - least + 1);
          rows[i] += entry;
          columns[j] += entry;
        }
      }
      List<Constraint> all = new ArrayList<>(table(rows, columns, least, most).constraints());
      // Any one of the equations follows from the others.
      if (random.nextBoolean()) {
        all.remove(random.nextInt(rows.length + columns.length));
      }
      Collections.shuffle(all, random);
      Constraints system = Constraints.of(rows.length * columns.length, all);
      assertThat(counts(system, List.of(1), List.of(1)))
          .as("%s", system)
          .containsExactly(
              plain(system, least, most, new long[0]),
              plain(system, least + 1, most - 1, new long[0]));
    }
  }

  @Test
  void symmetricTablesAreGraphsWithGivenDegrees() {
    // Cubic graphs on 8 and 10 labelled vertices, OEIS A002829.
    assertThat(counts(graphs(new long[] {3, 3, 3, 3, 3, 3, 3, 3}, 0, 1), List.of(1), List.of()))
        .containsExactly(19355L);
    assertThat(
            counts(graphs(new long[] {3, 3, 3, 3, 3, 3, 3, 3, 3, 3}, 0, 1), List.of(1), List.of()))
        .containsExactly(11180820L);
    for (int loop = 0; loop <= 2; loop++) {
      for (long[] degrees :
          List.of(new long[] {4, 2, 3, 3}, new long[] {4, 1, 3, 3}, new long[] {0, 2, 4})) {
        Constraints system = graphs(degrees, loop, 3);
        assertThat(counts(system, List.of(1), List.of()))
            .containsExactly(plain(system, 0, 3, new long[0]));
      }
    }
  }

  @Test
  void aTableWithoutItsLastLinesHasTheCountsOfTheWhole() {
    // The 5 × 5 semi-magic squares again, as a polytope of full dimension.
    long[] ones = {1, 1, 1, 1};
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : table(ones, ones, 0, 1).constraints()) {
      rows.add(Constraint.atMost(row.normal(), row.bound()));
    }
    rows.add(
        Constraint.atLeast(
            Point.of(LongStream.generate(() -> 1).limit(16).toArray()), Rational.of(3)));
    Collections.shuffle(rows, new Random(1));
    assertThat(counts(Constraints.of(16, rows), List.of(1, 2, 3), List.of(4, 5, 7)))
        .containsExactly(120L, 6210L, 153040L, 0L, 1L, 6210L);
  }

  @Test
  void inequalitiesHaveThePlainCountsAtRationalDilations() {
    Random random = new Random(2);
    int planned = 0;
    for (int trial = 0; trial < 40; trial++) {
      long[] rows = random.longs(2, 1, 5).toArray();
      long[] columns = random.longs(3, 1, 4).toArray();
      boolean rowsAreEquations = random.nextBoolean();
      List<Constraint> all = new ArrayList<>();
      for (Constraint row : table(rows, columns, 0, 9).constraints()) {
        boolean stays = rowsAreEquations && all.size() < rows.length;
        all.add(stays ? row : Constraint.atMost(row.normal(), row.bound()));
      }
      if (!rowsAreEquations) {
        all.add(Constraint.atLeast(Point.of(1, 1, 1, 1, 1, 1), Rational.of(random.nextInt(5))));
      }
      Collections.shuffle(all, random);
      Rational t = Rational.of(2 + random.nextInt(3), 3);
      Optional<Plan<List<BigInteger>>> plan =
          RootsOfUnity.counts(Constraints.of(6, all), List.of(t), List.of(t));
      if (plan.isPresent()) {
        planned++;
        assertThat(plan.get().run(ALONE))
            .as("%s at %s", all, t)
            .containsExactly(inSmallBox(all, t, 1), inSmallBox(all, t, 0));
      }
    }
    assertThat(planned).isGreaterThan(30);
  }

  @Test
  void aPermutationMayExchangeTheBlocks() {
    // Derangements, and the digraphs without loops in which all degrees are 2: OEIS A007107.
    for (long[] known : new long[][] {{1, 265}, {2, 7570}}) {
      long[] sums = LongStream.generate(() -> known[0]).limit(6).toArray();
      List<Constraint> rows = new ArrayList<>(table(sums, sums, 0, 1).constraints());
      for (int i = 0; i < 6; i++) {
        rows.add(Constraint.equalTo(Point.sparse(36, Map.of(7 * i, Rational.ONE)), Rational.ZERO));
      }
      assertThat(counts(Constraints.of(36, rows), List.of(1), List.of())).containsExactly(known[1]);
    }
  }

  @Test
  void blocksWithOtherSidesAreNotExchanged() {
    List<Constraint> rows =
        new ArrayList<>(table(new long[] {1, 2, 3}, new long[] {3, 2, 1}, 0, 3).constraints());
    for (int i = 0; i < 3; i++) {
      rows.add(Constraint.equalTo(Point.sparse(9, Map.of(4 * i, Rational.ONE)), Rational.ZERO));
    }
    assertThat(RootsOfUnity.counts(Constraints.of(9, rows), List.of(Rational.ONE), List.of()))
        .isEmpty();
  }

  @Test
  void marginsThatCannotBePermutedGetNoPlan() {
    List<Constraint> all =
        new ArrayList<>(table(new long[] {5, 5, 5}, new long[] {5, 5, 5}, 0, 5).constraints());
    all.add(Constraint.atMost(Point.sparse(9, Map.of(0, Rational.ONE)), Rational.ONE));
    assertThat(RootsOfUnity.counts(Constraints.of(9, all), List.of(Rational.ONE), List.of()))
        .isEmpty();
  }

  @Test
  void theLanesMultiplyAsBigIntegersDoAndStaySmall() {
    long prime = Field.of(7, 1).findFirst().orElseThrow().prime();
    long most = 3 * prime / 4;
    Random random = new Random(1);
    int width = 20_000;
    double[][] given = new double[3][width];
    for (double[] each : given) {
      Arrays.setAll(
          each,
          i ->
              (double)
                  ((random.nextBoolean() ? 1 : -1)
                      * (most - random.nextLong(i % 2 == 0 ? most : 1000))));
    }
    double[][] results = new double[2][width];
    new Lanes(prime, width).multiply(results[0], given[0], given[1]);
    new Lanes(prime, width).multiplyAdd(results[1], given[0], given[1], given[2]);
    for (int added = 0; added < 2; added++) {
      for (int i = 0; i < width; i++) {
        long result = (long) results[added][i];
        BigInteger missing =
            BigInteger.valueOf((long) given[0][i])
                .multiply(BigInteger.valueOf((long) given[1][i]))
                .add(BigInteger.valueOf(added * (long) given[2][i] - result));
        assertThat(missing.mod(BigInteger.valueOf(prime))).isZero();
        assertThat(Math.abs(result)).isLessThanOrEqualTo(most);
      }
    }
  }

  private static List<Long> counts(
      Constraints system, List<Integer> closed, List<Integer> interior) {
    return RootsOfUnity.counts(
            system,
            closed.stream().map(Rational::of).toList(),
            interior.stream().map(Rational::of).toList())
        .orElseThrow()
        .run(ALONE)
        .stream()
        .map(BigInteger::longValueExact)
        .toList();
  }

  /** Counts the points of {0, …, 4}^6 at which each inequality compares below some sign. */
  private static BigInteger inSmallBox(List<Constraint> rows, Rational t, int beyond) {
    long count = 0;
    for (int code = 0; code < 15_625; code++) {
      long[] x = new long[6];
      for (int i = 0, rest = code; i < x.length; i++, rest /= 5) {
        x[i] = rest % 5;
      }
      Point point = Point.of(x);
      count += rows.stream().allMatch(row -> holds(row, point, t, beyond)) ? 1 : 0;
    }
    return BigInteger.valueOf(count);
  }

  private static boolean holds(Constraint row, Point x, Rational t, int beyond) {
    int sign = row.normal().dot(x).subtract(row.bound().multiply(t)).signum();
    return row.isEquation() ? sign == 0 : sign < beyond;
  }

  /**
   * Tries each value of one variable after another, and checks an equation once it has them all.
   */
  private static long plain(Constraints system, int least, int most, long[] start) {
    Point x = Point.of(Arrays.copyOf(start, system.ambientDimension()));
    for (Constraint row : system.constraints()) {
      int[] used = row.normal().support();
      if (row.isEquation()
          && used[used.length - 1] < start.length
          && !row.normal().dot(x).equals(row.bound())) {
        return 0;
      }
    }
    long count = start.length == system.ambientDimension() ? 1 : 0;
    for (int value = least; value <= most && start.length < system.ambientDimension(); value++) {
      long[] longer = Arrays.copyOf(start, start.length + 1);
      longer[start.length] = value;
      count += plain(system, least, most, longer);
    }
    return count;
  }

  private static Constraints table(long[] rows, long[] columns, int least, int most) {
    List<long[]> entries = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        long[] entry = new long[rows.length + columns.length];
        entry[i] = 1;
        entry[rows.length + j] = 1;
        entries.add(entry);
      }
    }
    return system(
        entries,
        LongStream.concat(Arrays.stream(rows), Arrays.stream(columns)).toArray(),
        least,
        most);
  }

  /** A loop adds so much to a degree, and there are none if that is 0. */
  private static Constraints graphs(long[] degrees, int loop, int most) {
    List<long[]> edges = new ArrayList<>();
    for (int i = 0; i < degrees.length; i++) {
      for (int j = loop == 0 ? i + 1 : i; j < degrees.length; j++) {
        long[] edge = new long[degrees.length];
        edge[i] = 1;
        edge[j] = i == j ? loop : 1;
        edges.add(edge);
      }
    }
    return system(edges, degrees, 0, most);
  }

  private static Constraints system(List<long[]> columns, long[] sides, int least, int most) {
    List<Constraint> rows = new ArrayList<>();
    for (long side : sides) {
      int row = rows.size();
      rows.add(
          Constraint.equalTo(
              Point.of(columns.stream().mapToLong(column -> column[row]).toArray()),
              Rational.of(side)));
    }
    for (int i = 0; i < columns.size(); i++) {
      Point unit = Point.sparse(columns.size(), Map.of(i, Rational.ONE));
      rows.add(Constraint.atLeast(unit, Rational.of(least)));
      rows.add(Constraint.atMost(unit, Rational.of(most)));
    }
    return Constraints.of(columns.size(), rows);
  }
}
