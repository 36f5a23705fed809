package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Listing and sampling. The timeout only keeps a failure from hanging. */
@Timeout(300)
class LatticePointsTest {
  private static final Ehrhart ANY = Ehrhart.create();
  private static final Points TRIANGLE = Points.parse("0 0; 1 0; 0 1");
  private static final int DRAWS_PER_POINT = 30;
  // A normal variable is this far out on one side once in a million times.
  private static final double DEVIATIONS = 4.75;

  /** A backend that lists nothing, so that the library must bisect. */
  private static final class Mute implements DirectCounter {
    @Override
    public String name() {
      return "mute";
    }

    @Override
    public List<Plan<List<BigInteger>>> counts(
        Description polytope, List<Rational> closed, List<Rational> interior) {
      return List.of(
          Plans.of(
              "borrowed",
              enough -> 0,
              runner -> {
                EhrhartFunction function = ANY.of(polytope);
                return Stream.concat(
                        function.at(closed).stream(), function.interior().at(interior).stream())
                    .toList();
              }));
    }
  }

  static Stream<Named<Ehrhart>> listers() {
    return Stream.of(
        Named.of("the planner's choice", ANY),
        Named.of("enumeration", ANY.withMethod("enumeration")),
        Named.of("bisection", ANY.withProvider(new Mute()).withBackend("mute")));
  }

  static Stream<Named<Ehrhart>> samplers() {
    return Stream.of(
        Named.of("the planner's choice", ANY),
        Named.of("sweep", ANY.withMethod("sweep")),
        Named.of("enumeration", ANY.withMethod("enumeration")),
        Named.of("products of bisections", ANY.withBackend("unimodular")),
        Named.of("bisection", ANY.withMethod("vertex-cones")));
  }

  @ParameterizedTest
  @MethodSource("listers")
  void aListAscendsThroughExactlyThePointsOfAPlainCount(Ehrhart ehrhart) {
    Random random = new Random(1);
    for (int round = 0; round < 8; round++) {
      Rational t = Rational.of(2L + random.nextInt(4), 2);
      PlainSystem system = PlainSystem.draw(random, 2 + round % 3, round % 2 == 0);
      assertLists(ehrhart.of(system.description(round % 4 == 0)), system, t);
      PlainPolytope hull = PlainPolytope.draw(random);
      hull = round % 2 == 0 ? hull.lifted(random) : hull;
      assertLists(ehrhart.of(Points.of(hull.points)), hull.system(), t);
    }
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void aSampleIsUniform(Ehrhart ehrhart) {
    Random random = new Random(2);
    for (PlainSystem system :
        List.of(
            PlainSystem.draw(random, 3, false),
            PlainSystem.draw(random, 3, true),
            PlainSystem.draw(random, 2, false)
                .times(PlainSystem.draw(random, 1, false))
                .shuffled(random))) {
      assertUniform(ehrhart.of(system.description(true)), system);
    }
  }

  @Test
  void aSampleOfAHullIsUniform() {
    Random random = new Random(3);
    PlainPolytope hull = PlainPolytope.drawNarrow(random, 2).lifted(random);
    for (Ehrhart ehrhart : List.of(ANY.withMethod("enumeration"), ANY.withBackend("unimodular"))) {
      assertUniform(ehrhart.of(Points.of(hull.points)), hull.system());
    }
  }

  @Test
  void theFactorsOfAHugeBoxAreDrawnIndependently() {
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      rows.add(Constraint.atLeast(Shapes.unit(40, i, Rational.ONE), Rational.ZERO));
      rows.add(Constraint.atMost(Shapes.unit(40, i, Rational.ONE), Rational.ONE));
    }
    Rational half = Rational.parse("5e29");
    assertEvenlySpread(
        ANY.of(Constraints.of(40, rows))
            .sample("10^30 - 1", 8 * DRAWS_PER_POINT, 4)
            .map(x -> Stream.of(0, 1, 39).map(i -> x.get(i).compareTo(half) < 0).toList()),
        8);
  }

  @Test
  void aHugeTriangleIsListedAndDrawnFrom() {
    EhrhartFunction function = ANY.of(TRIANGLE);
    assertThat(function.interior().points("1e30").limit(2).toList())
        .containsExactly(Point.of(1, 1), Point.of(1, 2));
    assertThat(function.sample("1e30", 2, 1).toList())
        .hasSize(2)
        .allSatisfy(
            x -> {
              assertThat(x.coordinates()).allMatch(c -> c.compareTo(Rational.parse("1e20")) > 0);
              assertThat(x.get(0).add(x.get(1))).isLessThanOrEqualTo(Rational.parse("1e30"));
            });
  }

  @Test
  void aListIsNotRefusedForItsLength() {
    assertThat(ANY.withMaxEstimatedSeconds(1).of(TRIANGLE).points("1e9").limit(2).toList())
        .containsExactly(Point.of(0, 0), Point.of(0, 1));
  }

  @Test
  void theSeedDecidesTheSample() {
    EhrhartFunction function = ANY.of(TRIANGLE);
    assertThat(function.sample("9", 20, 7).toList())
        .isEqualTo(function.sample("9", 20, 7).parallel().toList())
        .isNotEqualTo(function.sample("9", 20, 8).toList());
  }

  @Test
  void anIrrationalDilationHasThePointsBetweenItsEnds() {
    assertThat(ANY.of(Points.parse("1; 2")).points("sqrt(5)").toList())
        .containsExactly(Point.of(3), Point.of(4));
    assertThat(ANY.of(Points.parse("1 0; 0 1")).points("pi").toList()).isEmpty();
  }

  @Test
  void degenerateQuestionsHaveAnswersOrClearRefusals() {
    EhrhartFunction far = ANY.of(Points.parse("1/3 5; 2/3 5"));
    assertThat(far.points("0").toList()).containsExactly(Point.of(0, 0));
    assertThat(far.sample("0", 2, 1).toList()).containsExactly(Point.of(0, 0), Point.of(0, 0));
    assertThat(far.points("1").toList()).isEmpty();
    assertThat(far.sample("1", 0, 1).toList()).isEmpty();
    EhrhartFunction empty = ANY.of(Points.empty(2));
    assertThat(empty.points("0").toList()).isEmpty();
    for (EhrhartFunction barren : List.of(far, empty)) {
      assertThatThrownBy(() -> barren.sample("1", 1, 1))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("no lattice point");
    }
    assertThatThrownBy(() -> far.points("3 - pi")).hasMessageContaining("negative");
    assertThatThrownBy(() -> far.sample("3", -1, 1)).hasMessageContaining("negative");
    Constraints ray = Constraints.of(1, List.of(Constraint.atLeast(Point.of(1), Rational.ZERO)));
    assertThatThrownBy(() -> ANY.of(ray).points("1")).hasMessageContaining("unbounded");
    assertThatThrownBy(() -> ANY.withBackend("unimodular").of(TRIANGLE).points("1"))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("'search'");
  }

  @Test
  void anInterruptEndsAStreamThatIsBeingRead() {
    EhrhartFunction function = ANY.of(Points.parse("0; 1"));
    for (Stream<Point> points :
        List.of(function.points("1e15"), function.sample("1e15", 1_000_000_000, 1))) {
      try {
        assertThatThrownBy(() -> points.forEach(point -> Thread.currentThread().interrupt()))
            .isInstanceOf(CancelledException.class);
      } finally {
        Thread.interrupted();
      }
    }
  }

  private static void assertLists(EhrhartFunction closed, PlainSystem system, Rational t) {
    for (EhrhartFunction function : List.of(closed, closed.interior())) {
      assertThat(function.points(t.toString()).toList())
          .as("%s at %s", function, t)
          .isSorted()
          .doesNotHaveDuplicates()
          .hasSize((int) system.count(t, function.region()))
          .allMatch(point -> holds(system, t, function.region(), point));
    }
  }

  /** Takes the first t with enough points for the test to mean something. */
  private static void assertUniform(EhrhartFunction closed, PlainSystem system) {
    for (EhrhartFunction function : List.of(closed, closed.interior())) {
      Rational t =
          LongStream.range(1, 200)
              .mapToObj(k -> Rational.of(k, 2))
              .filter(each -> system.count(each, function.region()) >= 12)
              .findFirst()
              .orElseThrow();
      long size = system.count(t, function.region());
      List<Point> sample = function.sample(t.toString(), DRAWS_PER_POINT * size, 5).toList();
      assertThat(sample).allMatch(point -> holds(system, t, function.region(), point));
      assertEvenlySpread(sample.stream(), size);
    }
  }

  /**
   * Pearson's test, on both sides, so that dealing the points out in turn fails too. The cube root
   * of χ²/k is nearly normal, with the variance v = 2/(9k) and the mean 1 − v (Wilson and
   * Hilferty).
   */
  private static <T> void assertEvenlySpread(Stream<T> draws, long classes) {
    Map<T, Long> counts = draws.collect(Collectors.groupingBy(x -> x, Collectors.counting()));
    assertThat(counts).hasSize((int) classes);
    double squares =
        counts.values().stream()
            .mapToDouble(count -> Math.pow((double) count - DRAWS_PER_POINT, 2) / DRAWS_PER_POINT)
            .sum();
    double freedom = (double) classes - 1;
    double variance = 2 / (9 * freedom);
    assertThat((Math.cbrt(squares / freedom) - 1 + variance) / Math.sqrt(variance))
        .isBetween(-DEVIATIONS, DEVIATIONS);
  }

  private static boolean holds(PlainSystem system, Rational t, Region region, Point point) {
    return point.coordinates().stream().allMatch(Rational::isInteger)
        && system.rows().stream()
            .allMatch(
                row -> {
                  int side = row.normal().dot(point).compareTo(row.bound().multiply(t));
                  return row.isEquation() ? side == 0 : side < (region == Region.CLOSED ? 1 : 0);
                });
  }
}
