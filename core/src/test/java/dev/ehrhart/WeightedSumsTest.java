package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.weights.Moments;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.providers.Choices;
import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.internal.questions.SumFormula;
import dev.ehrhart.internal.questions.Sums;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.wiring.Reductions;
import dev.ehrhart.internal.work.Checkpoint;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each route to a weighted sum on its own, against a plain sum over the points. */
class WeightedSumsTest {
  private static final Providers PROVIDERS = Providers.discover();
  private static final Limits LIMITS = new Limits(1_000_000, 1e6);
  private static final List<Rational> DILATIONS =
      Stream.of("2", "0", "-7/3", "1", "5/2", "-4", "2", "10/3", "4", "-1")
          .map(Rational::parse)
          .toList();

  /** A plugin that has closed forms, but knows nothing of weights. */
  private record OnlyFormulas(PolytopeCounter cones) implements PolytopeCounter {
    @Override
    public String name() {
      return "formulas";
    }

    @Override
    public List<Plan<StepPolynomial>> formula(Polytope polytope) {
      return cones.formula(polytope);
    }
  }

  private static Planner planner(String backend, String method, Execution execution) {
    Providers providers =
        PROVIDERS.with(
            new OnlyFormulas(PROVIDERS.find(PolytopeCounter.class, "unimodular").orElseThrow()));
    Choices choices = Planners.choices(providers, backend, method);
    return new Planner(new Reductions(choices), choices, LIMITS, execution);
  }

  private static Planner planner(String backend, String method) {
    return planner(backend, method, Execution.onThreads(1, null, null));
  }

  /** Draws a few products of coordinates and other forms, with fractions as coefficients. */
  private static Weight draw(Random random, int n, int degree) {
    List<Weight> terms = new ArrayList<>();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      Weight term = Weight.constant(Rational.of(random.nextInt(9) - 3L, 1L + random.nextInt(3)));
      for (int room = left == 1 ? degree : random.nextInt(degree); room > 0; ) {
        int exponent = 1 + random.nextInt(room);
        Point form =
            random.nextInt(3) > 0
                ? Shapes.unit(n, random.nextInt(n), Rational.ONE)
                : PlainSystem.vector(n, () -> Rational.of(random.nextInt(5) - 2L, 2));
        term = term.multiply(Weight.linear(form).pow(exponent));
        room -= exponent;
      }
      terms.add(term);
    }
    return Weight.sum(terms);
  }

  /** Tries each point of a box. At t &lt; 0 it sums over the interior of tP, by reciprocity. */
  private static Rational plainSum(PlainSystem system, int dimension, Weight weight, Rational t) {
    List<Point> box = List.of(Point.of(new long[0]));
    for (int i = 0; i < system.variables(); i++) {
      long from = system.low().get(i).multiply(t.abs()).ceiling().longValueExact();
      long to = system.high().get(i).multiply(t.abs()).floor().longValueExact();
      box =
          box.stream()
              .flatMap(
                  x ->
                      LongStream.rangeClosed(from, to)
                          .mapToObj(y -> PlainSystem.join(x, Point.of(y))))
              .toList();
    }
    Rational sign = Rational.of(t.signum() < 0 ? -1 : 1);
    return box.stream()
        .filter(
            x ->
                system.rows().stream()
                    .allMatch(
                        row -> {
                          int side = row.normal().dot(x).compareTo(row.bound().multiply(t.abs()));
                          return row.isEquation() ? side == 0 : side < (t.signum() < 0 ? 0 : 1);
                        }))
        .map(x -> weight.at(x.scale(sign)))
        .reduce(Rational.ZERO, Rational::add)
        .multiply(sign.pow(dimension));
  }

  private static void check(
      Planner planner,
      boolean formula,
      Description description,
      Weight weight,
      UnaryOperator<Rational> sum) {
    RationalPolytope set = RationalPolytope.of(description);
    List<Rational> expected = DILATIONS.stream().map(sum).toList();
    assertThat(planner.answer(new Sums(set, weight, DILATIONS)))
        .as("%s on %s", weight, set)
        .isEqualTo(expected);
    if (formula) {
      assertThat(DILATIONS.stream().map(planner.answer(new SumFormula(set, weight))::at))
          .as("%s on %s", weight, set)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "unimodular, vertex-cones, true, 40, 5",
    "formulas, , true, 10, 2",
    "unimodular, parallelepipeds, false, 6, 2",
    "search, , false, 12, 2",
    "bruteforce, simplices, false, 4, 1"
  })
  void randomSumsArePlainSums(
      String backend, String method, boolean formula, int cases, int degree) {
    Random random = new Random(cases);
    Planner planner = planner(backend, method);
    for (int i = 0; i < cases; i++) {
      PlainPolytope full = PlainPolytope.drawNarrow(random, 1 + random.nextInt(degree > 2 ? 3 : 2));
      PlainPolytope plain = random.nextBoolean() ? full : full.lifted(random);
      PlainSystem system = plain.system();
      Weight weight = draw(random, system.variables(), 1 + random.nextInt(degree));
      check(
          planner,
          formula,
          i % 2 == 0 ? Points.of(plain.points) : system.description(i % 4 == 1),
          weight,
          t -> plainSum(system, plain.dimension, weight, t));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"unimodular", "formulas"})
  void pointsTheEmptySetAndConstantsNeedNoCones(String backend) {
    Planner planner = planner(backend, null);
    Weight weight = Weight.linear(Point.of(1, 3)).pow(3).add(Weight.constant(Rational.of(1, 2)));
    for (Point x : List.of(Point.of(0, 0), Point.parse("3/2 -3"), Point.parse("-2/5 0"))) {
      check(
          planner,
          true,
          Points.of(List.of(x)),
          weight,
          t ->
              x.scale(t).coordinates().stream().allMatch(Rational::isInteger)
                  ? weight.at(x.scale(t))
                  : Rational.ZERO);
    }
    check(planner, true, Points.empty(2), weight, t -> Rational.ZERO);
    for (Rational c : List.of(Rational.ZERO, Rational.of(-2, 3))) {
      check(
          planner,
          true,
          Points.parse("0; 1"),
          Weight.constant(c),
          t -> c.multiply(Rational.of(t.floor()).add(Rational.ONE)));
    }
  }

  @Test
  void aFewPointsInManyCoordinatesKeepTheirWeight() {
    Random random = new Random(1);
    int n = 130;
    Point start = PlainSystem.join(Point.of(1, 0), Point.of(random.longs(n - 2, -3, 4).toArray()));
    Point end = PlainSystem.join(Point.of(0, 1), Point.of(random.longs(n - 2, -3, 4).toArray()));
    Weight weight = draw(random, n, 4);
    // t = 20 lies beyond the n + m + 1 periods from which the others follow.
    Rational expected =
        LongStream.rangeClosed(0, 20)
            .mapToObj(
                k -> weight.at(start.scale(Rational.of(k)).add(end.scale(Rational.of(20 - k)))))
            .reduce(Rational.ZERO, Rational::add);
    Sums asked =
        new Sums(
            RationalPolytope.of(Points.of(List.of(start, end))), weight, List.of(Rational.of(20)));
    assertThat(expected).isNotEqualTo(Rational.ZERO);
    assertThat(planner("unimodular", null).answer(asked)).containsExactly(expected);
  }

  @Test
  void aHighPowerOfAFormAtALargeDilationIsASumOverItsLevels() {
    Weight weight = Weight.linear(Point.of(1, 1, 1)).pow(50);
    RationalPolytope simplex =
        RationalPolytope.of(Shapes.knapsack(Constraint.atMost(Point.of(1, 1, 1), Rational.ONE)));
    BigInteger expected =
        LongStream.rangeClosed(0, 2000)
            .mapToObj(
                s ->
                    BigInteger.valueOf(s)
                        .pow(50)
                        .multiply(BigInteger.valueOf((s + 1) * (s + 2) / 2)))
            .reduce(BigInteger.ZERO, BigInteger::add);
    assertThat(Moments.of(weight).size()).isEqualTo(51);
    assertThat(planner(null, null).answer(new Sums(simplex, weight, List.of(Rational.of(4001, 2)))))
        .containsExactly(Rational.of(expected));
  }

  @Test
  void manyPhasesOfAHighPowerTakeSeveralPasses() {
    List<Rational> dilations =
        LongStream.range(0, 3000).mapToObj(i -> Rational.of(i, 1001)).toList();
    Sums asked =
        new Sums(
            RationalPolytope.of(Points.parse("0; 1")),
            Weight.linear(Point.of(1)).pow(30),
            dilations);
    List<Rational> byFloor = List.of(Rational.ZERO, Rational.ONE, Rational.of(1 + (1 << 30)));
    assertThat(planner(null, "vertex-cones").answer(asked))
        .isEqualTo(dilations.stream().map(t -> byFloor.get(t.floor().intValueExact())).toList());
  }

  @Test
  void aProductIsSummedByItsFactors() {
    // The sum s of 30 independent uniform numbers from 0 to 7 has E s² = 30·63/12 + 105².
    Point ones = PlainSystem.vector(30, () -> Rational.ONE);
    Sums asked =
        new Sums(
            RationalPolytope.of(Shapes.box(ones)),
            Weight.linear(ones).pow(2),
            List.of(Rational.of(15, 2)));
    assertThat(planner(null, null).answer(asked))
        .containsExactly(
            Rational.of(30 * 63, 12).add(Rational.of(105 * 105)).multiply(Rational.of(8).pow(30)));
    Random random = new Random(2);
    for (int i = 0; i < 6; i++) {
      PlainSystem system =
          PlainSystem.draw(random, 2, false)
              .times(PlainSystem.draw(random, 1, false))
              .shuffled(random);
      Weight weight = draw(random, 3, 3);
      check(
          planner("unimodular", null),
          false,
          system.description(false),
          weight,
          t -> plainSum(system, 3, weight, t));
    }
  }

  @Test
  void theSweepSumsOverTablesWhoseHullIsOutOfReach() {
    // A table with margins 2 and x11 = 2 is one of size 8 besides, and E x11 = 2/9 by symmetry.
    // So Σ x11² = Σ x11 + 2·H_8(2), with the numbers H_n(2) of Anand, Dumir and Gupta.
    List<BigInteger> tables = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.ONE));
    for (long n = 2; n <= 9; n++) {
      tables.add(
          tables
              .get((int) n - 1)
              .multiply(BigInteger.valueOf(n * n))
              .subtract(
                  tables.get((int) n - 2).multiply(BigInteger.valueOf(n * (n - 1) * (n - 1) / 2))));
    }
    Weight weight = Weight.linear(Shapes.unit(81, 0, Rational.ONE)).pow(2);
    assertThat(
            planner("search", null)
                .answer(
                    new Sums(
                        RationalPolytope.of(Shapes.birkhoff(9)), weight, List.of(Rational.of(2)))))
        .containsExactly(
            Rational.of(tables.get(9))
                .multiply(Rational.of(2, 9))
                .add(Rational.of(tables.get(8).shiftLeft(1))));
  }

  private static List<Rational> resume(Sums asked, Path file, List<Object> done, int most) {
    Execution saving = Execution.onThreads(1, null, new Checkpoint(file, Duration.ofHours(1)));
    Runner runner =
        new Runner() {
          @Override
          public <U extends Serializable> Tally run(Job<U> job) {
            return saving.answer(
                job::fingerprint,
                false,
                () -> saving.runner(() -> "plan").run(new WatchedJob<>(job, done, most)));
          }
        };
    return planner(null, "vertex-cones", Execution.on(runner)).answer(asked);
  }

  @Test
  void aJobResumesFromItsCheckpointButNotWithAnotherWeight(@TempDir Path folder) {
    PlainPolytope plain = PlainPolytope.drawNarrow(new Random(3), 3);
    Weight weight = draw(new Random(3), 3, 3);
    Sums asked = new Sums(RationalPolytope.of(Points.of(plain.points)), weight, DILATIONS);
    Path file = folder.resolve("saved");
    List<Object> done = new ArrayList<>();
    assertThatThrownBy(() -> resume(asked, file, done, 2)).isInstanceOf(CancelledException.class);
    Sums other = new Sums(asked.set(), weight.add(Weight.ONE), DILATIONS);
    assertThatThrownBy(() -> resume(other, file, done, -1))
        .hasMessageContaining("belongs to another");
    assertThat(resume(asked, file, done, -1))
        .isEqualTo(DILATIONS.stream().map(t -> plainSum(plain.system(), 3, weight, t)).toList());
    assertThat(done).hasSize(asked.set().vertices().size()).doesNotHaveDuplicates();
  }

  @Test
  void limitsAreStated() {
    Weight wide =
        IntStream.range(0, 4)
            .mapToObj(i -> Weight.linear(Shapes.unit(4, i, Rational.ONE)).pow(9))
            .reduce(Weight.ONE, Weight::multiply);
    RationalPolytope simplex =
        RationalPolytope.of(Shapes.knapsack(Constraint.atMost(Point.of(1, 1, 1, 1), Rational.ONE)));
    assertThatThrownBy(() -> planner("search", null).answer(new Sums(simplex, wide, DILATIONS)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 5000");
    assertThatThrownBy(() -> Moments.of(wide.pow(3)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 200000");
  }
}
