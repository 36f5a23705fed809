package dev.ehrhart.internal.top;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.ProgressListener;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.discovery.Providers;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.reductions.Catalogue;
import dev.ehrhart.internal.reductions.Choices;
import dev.ehrhart.internal.work.Checkpoint;
import dev.ehrhart.internal.work.Workshop;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each route alone, against the table, a plain sum or a closed formula. */
class SingleCoefficientsTest {
  private static final Choices CHOICES =
      Choices.resolve(Providers.discover(), null, null, null, null, null);
  private static final Limits LIMITS = new Limits(1_000_000, 1e6);
  private static final Workshop ONE_THREAD = Workshop.onThreads(1, null, null);
  private static final Reduction FACES = new CoefficientFromFaces(CHOICES);
  private static final Reduction VALUES = new CoefficientFromValues();
  private static final Reduction FORMULA = new CoefficientFromFormula();
  private static final Reduction LEADING = new LeadingCoefficient();
  private static final List<Rational> SOME_T =
      Stream.of("0", "1", "-1", "22/7", "-5/2", "1000001/3").map(Rational::parse).toList();

  private static Planner whole() {
    return Catalogue.planner(CHOICES, LIMITS, ONE_THREAD);
  }

  /** Returns a planner that has one route to a coefficient, and all of them to anything else. */
  private static Planner only(Reduction route, Workshop workshop) {
    Planner whole = whole();
    Reduction either =
        (question, offers) -> {
          if (question instanceof CoefficientValues || question instanceof CoefficientFormula) {
            route.offer(question, offers);
          } else {
            delegate(question, whole, offers);
          }
        };
    return new Planner(List.of(either), List::of, LIMITS, workshop);
  }

  private static <R> void delegate(Question<R> question, Planner planner, Offers offers) {
    offers.add(question, Route.answer("delegated", planner.answer(question)));
  }

  private static List<Rational> values(
      Reduction route, RationalPolytope set, Weight weight, int k, List<Rational> ts) {
    return only(route, ONE_THREAD).answer(new CoefficientValues(set, weight, k, ts));
  }

  private static List<Rational> byFormula(
      Reduction route, RationalPolytope set, Weight weight, int k, List<Rational> ts) {
    return PeriodicTerms.values(
        only(route, ONE_THREAD).answer(new CoefficientFormula(set, weight, k)), ts);
  }

  private static RationalPolytope draw(
      Random random, int ambient, int count, int size, int denominators) {
    List<Point> points = new ArrayList<>();
    while (points.size() < count) {
      Point point = Point.of(random.longs(ambient, -size, size + 1L).toArray());
      points.add(point.scale(Rational.of(1, 1L + random.nextInt(denominators))));
    }
    return RationalPolytope.of(Points.of(points));
  }

  /** Returns some breakpoints, the t just beside them, and their negatives. */
  private static List<Rational> aroundBreakpoints(CoefficientFunction function, Random random) {
    List<Rational> ts = new ArrayList<>(SOME_T);
    for (int i = 0; i < 3; i++) {
      Rational end = function.intervals().get(random.nextInt(function.intervals().size())).to();
      Collections.addAll(
          ts, end, end.negate(), end.add(Rational.of(1, 1000)), end.subtract(Rational.of(1, 1000)));
    }
    return ts;
  }

  @Test
  void everyRouteGivesTheCoefficientsOfTheTable() {
    Random random = new Random(1);
    for (int i = 0; i < 45; i++) {
      int ambient = 1 + i % 3;
      RationalPolytope set = draw(random, ambient, 1 + random.nextInt(ambient + 3), 2, 2);
      EhrhartFunction table = Ehrhart.create().withBackend("bruteforce").of(set.description());
      int n = set.dimension();
      for (int k = 0; k <= n; k++) {
        List<Rational> ts = aroundBreakpoints(table.coefficient(k), random);
        List<Rational> expected = ts.stream().map(table.coefficient(k)::at).toList();
        String name = "c_" + k + " of " + set;
        assertThat(values(VALUES, set, Weight.ONE, k, ts)).as(name).isEqualTo(expected);
        assertThat(byFormula(FORMULA, set, Weight.ONE, k, ts)).as(name).isEqualTo(expected);
        for (Reduction route :
            k < n ? List.of(FACES) : n > 0 ? List.of(FACES, LEADING) : List.of(LEADING)) {
          assertThat(values(route, set, Weight.ONE, k, ts)).as(name).isEqualTo(expected);
          assertThat(byFormula(route, set, Weight.ONE, k, ts)).as(name).isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 5, 1000000, 9, 0",
    "3, 4, 30, 5, 0",
    "3, 7, 9, 3, 0",
    "4, 5, 2, 2, 0",
    "4, 7, 1, 1, 0",
    "5, 7, 1, 1, 2"
  })
  void facesWithLargeDeterminantsGiveWhatTheValuesDo(
      int n, int count, int size, int denominators, int lowest) {
    RationalPolytope set = draw(new Random(count), n, count, size, denominators);
    for (int k = lowest; k <= n; k++) {
      List<Rational> expected = values(VALUES, set, Weight.ONE, k, SOME_T);
      assertThat(values(FACES, set, Weight.ONE, k, SOME_T)).isEqualTo(expected);
      if (n - k <= 2) {
        assertThat(byFormula(FACES, set, Weight.ONE, k, SOME_T)).isEqualTo(expected);
      }
    }
  }

  @Test
  void theCoefficientsOfAWeightAddUpToItsPlainSum() {
    Weight x = Weight.linear(Point.of(1, 0));
    Weight weight =
        x.pow(2)
            .multiply(Weight.linear(Point.of(1, -2)))
            .add(x)
            .add(Weight.constant(Rational.of(1, 3)));
    Random random = new Random(2);
    List<Rational> ts = Stream.of("1", "2", "5/2", "22/7", "6").map(Rational::parse).toList();
    for (int i = 0; i < 12; i++) {
      RationalPolytope set = draw(random, 2, 1 + i % 4, 2, 2);
      int degree = set.dimension() + weight.degree();
      List<List<Rational>> rows = new ArrayList<>();
      for (int k = 0; k <= degree; k++) {
        rows.add(values(VALUES, set, weight, k, ts));
        assertThat(byFormula(FORMULA, set, weight, k, ts)).as("%s", set).isEqualTo(rows.get(k));
      }
      assertThat(values(LEADING, set, weight, degree, ts))
          .as("%s", set)
          .isEqualTo(rows.get(degree));
      for (int s = 0; s < ts.size(); s++) {
        int column = s;
        assertThat(Polynomial.of(rows.stream().map(row -> row.get(column)).toList()).at(ts.get(s)))
            .isEqualTo(plainSum(set, weight, ts.get(s)));
      }
    }
  }

  private static Rational plainSum(RationalPolytope set, Weight weight, Rational t) {
    Rational sum = Rational.ZERO;
    for (int x = -12; x <= 12; x++) {
      for (int y = -12; y <= 12; y++) {
        Point shrunk = Point.of(x, y).scale(t.inverse());
        if (set.facets().stream()
                .allMatch(side -> side.normal().dot(shrunk).compareTo(side.bound()) <= 0)
            && set.equations().stream()
                .allMatch(side -> side.normal().dot(shrunk).equals(side.bound()))) {
          sum = sum.add(weight.at(Point.of(x, y)));
        }
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "0, 3, 2", "1, 1, 1", "0, 1, 2147483647"})
  void coefficientsBeyondTheDegreeVanish(int low, int high, int k) {
    RationalPolytope set =
        RationalPolytope.of(
            Constraints.of(
                1,
                List.of(
                    Constraint.atLeast(Point.of(2), Rational.of(low)),
                    Constraint.atMost(Point.of(2), Rational.of(high)))));
    assertThat(whole().answer(new CoefficientValues(set, Weight.ONE, k, SOME_T)))
        .hasSize(SOME_T.size())
        .containsOnly(Rational.ZERO);
    assertThat(whole().answer(new CoefficientFormula(set, Weight.ONE, k)).terms()).isEmpty();
  }

  @Test
  void theLeadingCoefficientVanishesWhereTheEquationsHaveNoSolution() {
    // Both right sides are integers at t = 1, but x = y = t/2.
    RationalPolytope set =
        RationalPolytope.of(
            Constraints.of(
                2,
                List.of(
                    Constraint.equalTo(Point.of(1, 1), Rational.ONE),
                    Constraint.equalTo(Point.of(1, -1), Rational.ZERO))));
    assertThat(values(LEADING, set, Weight.ONE, 0, List.of(Rational.ONE, Rational.of(2))))
        .containsExactly(Rational.ZERO, Rational.ONE);
  }

  @Test
  void manyValuesComeFromTheFormula() {
    RationalPolytope set = RationalPolytope.of(Points.parse("0; 3/2"));
    List<Rational> ts = IntStream.range(-50, 50).mapToObj(i -> Rational.of(i, 7)).toList();
    assertThat(values(FORMULA, set, Weight.ONE, 0, ts))
        .isEqualTo(
            ts.stream()
                .map(t -> Rational.ONE.subtract(t.multiply(Rational.of(3, 2)).mod(Rational.ONE)))
                .toList());
  }

  @Test
  void theSecondCoefficientIsASumOverTheFacets() {
    int n = 12;
    RationalPolytope set = draw(new Random(3), n, n + 1, 9, 4);
    Rational t = Rational.of(22, 7);
    Rational expected = Rational.ZERO;
    for (Constraint facet : set.facets()) {
      List<Point> corners =
          set.vertices().stream().filter(v -> facet.normal().dot(v).equals(facet.bound())).toList();
      Rational volume = Ehrhart.create().of(Points.of(corners)).volume();
      expected =
          expected.add(
              Rational.of(1, 2)
                  .subtract(t.multiply(facet.bound()).mod(Rational.ONE))
                  .multiply(volume));
    }
    assertThat(values(FACES, set, Weight.ONE, n - 1, List.of(t))).containsExactly(expected);
  }

  @Test
  void aShearedSimplexOfHighDimensionHasTheCoefficientsOfABinomial() {
    int n = 20;
    Random random = new Random(4);
    Rational side = Rational.of(5, 3);
    List<Point> points = new ArrayList<>(List.of(Point.of(new long[n])));
    for (int i = 0; i < n; i++) {
      long[] edge = random.longs(n, -9, 10).toArray();
      Arrays.fill(edge, 0, i, 0);
      edge[i] = 1;
      points.add(Point.of(edge).scale(side));
    }
    RationalPolytope set = RationalPolytope.of(Points.of(points));
    for (Rational t : SOME_T.subList(3, 5)) {
      // C(⌊side·t⌋ + n, n) is the product of (side·t − {side·t} + i)/i.
      Polynomial count = Polynomial.of(Rational.ONE);
      for (int i = 1; i <= n; i++) {
        count =
            count
                .multiply(
                    Polynomial.of(
                        Rational.of(i).subtract(side.multiply(t).mod(Rational.ONE)), side))
                .scale(Rational.of(1, i));
      }
      for (int k = n - 3; k <= n; k++) {
        assertThat(values(FACES, set, Weight.ONE, k, List.of(t)))
            .containsExactly(count.coefficient(k));
      }
    }
  }

  /** Returns the rows in coordinates that are sheared at random. */
  private static RationalPolytope sheared(List<Constraint> rows, Random random) {
    int n = rows.get(0).normal().dimension();
    List<Point> basis = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      long[] entries = random.longs(n, -1, 3).toArray();
      Arrays.fill(entries, 0, i, 0);
      entries[i] = 1;
      basis.add(Point.of(entries));
    }
    RationalMatrix shear = RationalMatrix.ofRows(basis, n);
    return RationalPolytope.of(
        Constraints.of(
            n,
            rows.stream()
                .map(
                    row ->
                        row.isEquation()
                            ? Constraint.equalTo(shear.times(row.normal()), row.bound())
                            : Constraint.atMost(shear.times(row.normal()), row.bound()))
                .toList()));
  }

  @Test
  void aShearedProductHasTheCoefficientsOfItsValues() {
    // A triangle, two equal segments and a point.
    List<Constraint> rows =
        List.of(
            Constraint.atMost(Point.of(2, 3, 0, 0, 0), Rational.of(7, 2)),
            Constraint.atMost(Point.of(-3, 1, 0, 0, 0), Rational.ONE),
            Constraint.atMost(Point.of(1, -4, 0, 0, 0), Rational.ZERO),
            Constraint.atMost(Point.of(0, 0, 3, 0, 0), Rational.of(2)),
            Constraint.atMost(Point.of(0, 0, -1, 0, 0), Rational.ONE),
            Constraint.atMost(Point.of(0, 0, 0, 3, 0), Rational.of(2)),
            Constraint.atMost(Point.of(0, 0, 0, -1, 0), Rational.ONE),
            Constraint.equalTo(Point.of(0, 0, 0, 0, 1), Rational.of(7, 2)));
    RationalPolytope set = sheared(rows, new Random(7));
    RationalPolytope product = HiddenProduct.straighten(set).orElseThrow();
    for (int k = 0; k <= 4; k++) {
      List<Rational> expected = values(VALUES, set, Weight.ONE, k, SOME_T);
      assertThat(expected).contains(Rational.ZERO).anyMatch(value -> value.signum() != 0);
      assertThat(values(VALUES, product, Weight.ONE, k, SOME_T)).isEqualTo(expected);
      assertThat(whole().answer(new CoefficientValues(set, Weight.ONE, k, SOME_T)))
          .isEqualTo(expected);
      assertThat(
              PeriodicTerms.values(
                  whole().answer(new CoefficientFormula(set, Weight.ONE, k)), SOME_T))
          .isEqualTo(expected);
    }
  }

  @Test
  void aShearedBoxNeedsNoVertices() {
    int n = 30;
    Rational t = Rational.of(22, 7);
    List<Constraint> rows = new ArrayList<>();
    Polynomial count = Polynomial.of(Rational.ONE);
    for (IntVector unit : IntVector.units(n)) {
      Rational side = Rational.of(3, 2L + rows.size());
      Collections.addAll(
          rows,
          Constraint.atMost(unit.toPoint(), side),
          Constraint.atLeast(unit.toPoint(), Rational.ZERO));
      count =
          count.multiply(
              Polynomial.of(Rational.ONE.subtract(side.multiply(t).mod(Rational.ONE)), side));
    }
    assertThat(
            whole()
                .answer(
                    new CoefficientValues(
                        sheared(rows, new Random(8)), Weight.ONE, 20, List.of(t))))
        .containsExactly(count.coefficient(20));
  }

  @Test
  void aDiamondIsNoProductOnTheLattice() {
    List<Constraint> rows =
        Stream.of(Point.of(1, 1), Point.of(-1, -1), Point.of(1, -1), Point.of(-1, 1))
            .map(normal -> Constraint.atMost(normal, Rational.ONE))
            .toList();
    assertThat(HiddenProduct.straighten(RationalPolytope.of(Constraints.of(2, rows)))).isEmpty();
  }

  @Test
  void aDirectionOrthogonalToAnEdgeIsReplaced() {
    // The first direction that is tried.
    Random random = new Random(0);
    long x = new BigInteger(20, random).longValue();
    long y = new BigInteger(20, random).longValue();
    RationalPolytope set =
        RationalPolytope.of(
            Points.of(List.of(Point.of(0, 0), Point.of(y, -x), Point.of(y, 1), Point.of(0, 2))));
    List<Tally> tallies = new ArrayList<>();
    Runner runner =
        new Runner() {
          @Override
          public <U extends Serializable> Tally run(Job<U> job) {
            tallies.add(ONE_THREAD.runner(() -> "").run(shipped(job)));
            return tallies.get(tallies.size() - 1);
          }
        };
    Planner planner = only(FACES, Workshop.on(runner));
    List<Rational> expected = values(VALUES, set, Weight.ONE, 0, SOME_T);
    assertThat(planner.answer(new CoefficientValues(set, Weight.ONE, 0, SOME_T)))
        .isEqualTo(expected);
    assertThat(
            PeriodicTerms.values(
                planner.answer(new CoefficientFormula(set, Weight.ONE, 0)), SOME_T))
        .isEqualTo(expected);
    assertThat(tallies).filteredOn(tally -> tally.keys().contains("degenerate")).hasSize(2);
  }

  /** Returns a job as a cluster's worker gets it. */
  @SuppressWarnings("unchecked") // It is read back as what was written.
  private static <U extends Serializable> Job<U> shipped(Job<U> job) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job);
      out.flush();
      return (Job<U>)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aCoefficientWithTooManyTermsIsRefused() {
    RationalPolytope set = draw(new Random(5), 16, 17, 1, 1);
    assertThatThrownBy(() -> values(FACES, set, Weight.ONE, 0, SOME_T))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 10000000");
  }

  @Test
  void aJobGoesOnFromItsCheckpoint(@TempDir Path directory) {
    RationalPolytope set = draw(new Random(6), 4, 7, 9, 2);
    CoefficientValues asked = new CoefficientValues(set, Weight.ONE, 2, SOME_T);
    Path file = directory.resolve("saved");
    ProgressListener stop =
        (phase, done, total) -> {
          if (phase.equals("faces") && done == total) {
            throw new CancelledException();
          }
        };
    assertThatThrownBy(
            () ->
                only(FACES, Workshop.onThreads(1, stop, new Checkpoint(file, Duration.ZERO)))
                    .answer(asked))
        .isInstanceOf(CancelledException.class);
    Map<String, Long> firstReports = new HashMap<>();
    ProgressListener watch = (phase, done, total) -> firstReports.putIfAbsent(phase, done);
    assertThat(
            only(FACES, Workshop.onThreads(1, watch, new Checkpoint(file, Duration.ZERO)))
                .answer(asked))
        .isEqualTo(values(VALUES, set, Weight.ONE, 2, SOME_T));
    assertThat(firstReports).containsKey("faces").doesNotContainValue(0L);
  }
}
