package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The closed forms of families, against a plain sum: inside their chambers, on the walls and
 * outside.
 */
class ChambersTest {
  private static final Ehrhart ANY = Ehrhart.create().withThreads(1);
  // Each drawn variable lies between −1 and a parameter plus 1, and no parameter exceeds 4.
  private static final int LOWEST = -1;
  private static final int HIGHEST = 5;

  @Test
  void randomFamiliesEqualAPlainSum() {
    for (int seed = 0; seed < Integer.getInteger("families", 60); seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      int n = 1 + seed % 3;
      int m = n == 3 ? 1 : 1 + random.nextInt(2);
      DrawnSet drawn = family(random, n, m, seed % 2);
      Weight weight =
          seed % 5 == 0
              ? Weight.linear(Point.of(random.longs(n + m, -1, 3).toArray()))
                  .add(Weight.constant(Rational.of(1, 2)))
                  .pow(2)
              : Weight.ONE;
      ParametricSum sum = ANY.sum(ParametricSet.of(drawn.set(), m), weight);
      List<Point> grid =
          DrawnSet.box(m, -4, 8).map(p -> p.scale(Rational.of(1, 2))).collect(Collectors.toList());
      grid.addAll(DrawnSet.box(m, 1, 4).map(p -> p.scale(Rational.of(2, 3))).toList());
      for (Point p : grid) {
        Rational plain =
            DrawnSet.box(n, LOWEST, HIGHEST)
                .map(x -> join(x, p))
                .filter(x -> drawn.holds().test(x, Rational.ONE))
                .map(weight::at)
                .reduce(Rational.ZERO, Rational::add);
        assertThat(value(sum.chambers(), p)).as("seed %s at %s", seed, p).isEqualTo(plain);
        if (p.coordinates().stream().allMatch(Rational::isInteger)) {
          assertThat(value(sum.integerChambers(), p))
              .as("seed %s at the integers %s", seed, p)
              .isEqualTo(plain);
        }
        if (random.nextInt(20) == 0) {
          assertThat(sum.at(p)).as("seed %s, counted at %s", seed, p).isEqualTo(plain);
        }
      }
      if (m == 1) {
        List<Rational> terms = sum.series().expand(40);
        for (int i = 0; i < terms.size(); i++) {
          assertThat(terms.get(i))
              .as("seed %s, term %s", seed, i)
              .isEqualTo(value(sum.chambers(), Point.of(i + sum.seriesShift())));
        }
      }
    }
  }

  @Test
  void aTriangularNestHasTwoShortPolynomials() {
    // 0 ≤ i < N and i ≤ j < M.
    ParametricSum nest =
        ANY.sum(
            ParametricSet.of(
                PolyhedralSet.allOf(
                    List.of(
                        row("-1 0 0 0", 0, false),
                        row("1 0 -1 0", 0, true),
                        row("1 -1 0 0", 0, false),
                        row("0 1 0 -1", 0, true))),
                2),
            Weight.ONE);
    assertThat(
            nest.integerChambers().stream()
                .map(chamber -> chamber.formula().orElseThrow().operands().size()))
        .containsExactlyInAnyOrder(2, 3);
    assertThat(value(nest.integerChambers(), Point.of(1000, 3000)))
        .isEqualTo(Rational.of(3000 * 1000 - 1000 * 999 / 2));
    assertThat(value(nest.integerChambers(), Point.of(3000, 1000)))
        .isEqualTo(Rational.of(1000 * 1001 / 2));
  }

  @Test
  void aWallCanHaveAFormulaOfItsOwn() {
    // 0 ≤ x ≤ N, x < M, 0 ≤ y ≤ M and y < N. Each side counts one more row than the wall N = M has.
    ParametricSum sum =
        ANY.sum(
            ParametricSet.of(
                PolyhedralSet.allOf(
                    List.of(
                        row("-1 0 0 0", 0, false),
                        row("1 0 -1 0", 0, false),
                        row("1 0 0 -1", 0, true),
                        row("0 -1 0 0", 0, false),
                        row("0 1 0 -1", 0, false),
                        row("0 1 -1 0", 0, true))),
                2),
            Weight.ONE);
    assertThat(Stream.of("5 5", "5 11/2", "11/2 5").map(p -> value(sum.chambers(), Point.parse(p))))
        .isEqualTo(Point.of(25, 30, 30).coordinates());
  }

  @Test
  void theChambersSayWhereASetIsUnbounded() {
    // 0 ≤ x, and x ≤ N or N > 5, but N ≠ 7.
    ParametricSum sum =
        ANY.sum(
            ParametricSet.of(
                PolyhedralSet.allOf(
                    List.of(
                        row("-1 0", 0, false),
                        PolyhedralSet.anyOf(List.of(row("1 -1", 0, false), row("0 -1", -5, true))),
                        PolyhedralSet.notEqual(Point.of(0, 1), Rational.of(7)))),
                1),
            Weight.ONE);
    for (List<Chamber> chambers : List.of(sum.chambers(), sum.integerChambers())) {
      assertThat(
              LongStream.rangeClosed(-1, 9)
                  .filter(
                      n ->
                          chambers.stream()
                              .anyMatch(
                                  chamber ->
                                      chamber.contains(Point.of(n)) && chamber.formula().isEmpty()))
                  .toArray())
          .containsExactly(6, 8, 9);
      assertThat(value(chambers, Point.of(5))).isEqualTo(Rational.of(6));
    }
    assertThatThrownBy(() -> sum.at(Point.of(6)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("unbounded");
    assertThatThrownBy(sum::series)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("unbounded");
  }

  /** Random rows on (i, j, N), under which j is unbounded, beside the square 0 ≤ i, j ≤ 1. */
  @Test
  void anUnboundedPartWithoutLatticePointsAddsNothing() {
    Random random = new Random(1);
    PolyhedralSet square =
        PolyhedralSet.allOf(
            List.of(
                row("-1 0 0", 0, false),
                row("1 0 0", 1, false),
                row("0 -1 0", 0, false),
                row("0 1 0", 1, false)));
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      int a = 2 + random.nextInt(5);
      int b = random.nextInt(3) * (random.nextBoolean() ? a : 2);
      int width = random.nextInt(3);
      boolean strict = width > 0 && random.nextBoolean();
      // N ≤ ai − bj ≤ N + width, and j ≥ 5.
      PolyhedralSet strip =
          PolyhedralSet.allOf(
              List.of(
                  row(-a + " " + b + " 1", 0, strict),
                  row(a + " " + -b + " -1", width, false),
                  row("0 -1 0", -5, false)));
      ParametricSum sum =
          ANY.sum(ParametricSet.of(PolyhedralSet.anyOf(List.of(square, strip)), 1), Weight.ONE);
      int step = BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValueExact();
      for (int twice = -6; twice <= 6; twice++) {
        Point n = Point.of(List.of(Rational.of(twice, 2)));
        boolean infinite =
            IntStream.rangeClosed(twice + (strict ? 1 : 0), twice + 2 * width)
                .anyMatch(value -> value % (2 * step) == 0);
        outcomes.add(infinite);
        for (List<Chamber> chambers :
            twice % 2 == 0
                ? List.of(sum.chambers(), sum.integerChambers())
                : List.of(sum.chambers())) {
          assertThat(
                  chambers.stream()
                      .filter(chamber -> chamber.contains(n))
                      .map(chamber -> chamber.at(n)))
              .containsExactly(infinite ? Optional.empty() : Optional.of(Rational.of(4)));
        }
        if (infinite) {
          assertThatThrownBy(() -> sum.at(n)).hasMessageContaining("unbounded");
        } else {
          assertThat(sum.at(n)).isEqualTo(Rational.of(4));
        }
      }
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void theJobsCanRunElsewhereAndBeResumed(@TempDir Path folder) {
    // The x, y ≥ 0 with 3x + 7y < N, or with 5x + 2y ≤ N.
    ParametricSet set =
        ParametricSet.of(
            PolyhedralSet.allOf(
                List.of(
                    row("-1 0 0", 0, false),
                    row("0 -1 0", 0, false),
                    PolyhedralSet.anyOf(List.of(row("3 7 -1", 0, true), row("5 2 -1", 0, false))))),
            1);
    long plain =
        LongStream.range(0, 50 * 50)
            .filter(i -> 3 * (i / 50) + 7 * (i % 50) < 90 || 5 * (i / 50) + 2 * (i % 50) <= 90)
            .count();
    Runner elsewhere =
        new Runner() {
          @Override
          public <U extends Serializable> Tally run(Job<U> job) {
            return job.units()
                .map(unit -> Shipping.copy(job).run(unit))
                .reduce(Tally.empty(), Tally::add);
          }
        };
    Path file = folder.resolve("chambers");
    Ehrhart saving = ANY.withCheckpoint(file, Duration.ofHours(1));
    for (Ehrhart way :
        List.of(ANY.withRunner(elsewhere), saving, ANY.withCheckpoint(file, Duration.ofHours(1)))) {
      assertThat(value(way.sum(set, Weight.ONE).chambers(), Point.of(90)))
          .isEqualTo(Rational.of(plain));
    }
    assertThat(file).content().contains("job ");
  }

  private static PolyhedralSet row(String normal, long bound, boolean strict) {
    return DrawnSet.row(Point.parse(normal), Rational.of(bound), strict ? 1 : 0).set();
  }

  private static Rational value(List<Chamber> chambers, Point p) {
    List<Chamber> holding = chambers.stream().filter(chamber -> chamber.contains(p)).toList();
    assertThat(holding).hasSizeLessThan(2);
    return holding.isEmpty() ? Rational.ZERO : holding.get(0).formula().orElseThrow().at(p);
  }

  private static Point join(Point x, Point p) {
    return Point.of(Stream.concat(x.coordinates().stream(), p.coordinates().stream()).toList());
  }

  private static DrawnSet family(Random random, int n, int m, int depth) {
    List<DrawnSet> members =
        new ArrayList<>(
            List.of(
                DrawnSet.condition(random, n + m, depth), DrawnSet.condition(random, n + m, 0)));
    for (int i = 0; i < n; i++) {
      Point axis = Shapes.unit(n + m, i, Rational.ONE);
      members.add(
          DrawnSet.row(
              axis.scale(Rational.of(-1)), Rational.of(random.nextInt(2)), random.nextInt(2)));
      members.add(
          DrawnSet.row(
              axis.subtract(Shapes.unit(n + m, n + random.nextInt(m), Rational.ONE)),
              Rational.of(random.nextInt(3), 2),
              random.nextInt(2)));
    }
    return DrawnSet.join(members, true);
  }
}
