package dev.ehrhart.internal.reductions.coefficients;

import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.FACES;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.ONE_THREAD;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.SOME_T;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.VALUES;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.byFormula;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.draw;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.only;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.ProgressListener;
import dev.ehrhart.Shipping;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.work.Checkpoint;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The route by the faces, against interpolated counts and closed formulas. */
class CoefficientFromFacesTest {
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
            tallies.add(ONE_THREAD.runner(() -> "").run(Shipping.copy(job)));
            return tallies.get(tallies.size() - 1);
          }
        };
    Planner planner = only(FACES, Execution.on(runner));
    List<Rational> expected = values(VALUES, set, Weight.ONE, 0, SOME_T);
    assertThat(planner.answer(new CoefficientValues(set, Weight.ONE, 0, SOME_T)))
        .isEqualTo(expected);
    assertThat(
            PeriodicTerms.values(
                planner.answer(new CoefficientFormula(set, Weight.ONE, 0)), SOME_T))
        .isEqualTo(expected);
    assertThat(tallies).filteredOn(tally -> tally.keys().contains("degenerate")).hasSize(2);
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
                only(FACES, Execution.onThreads(1, stop, new Checkpoint(file, Duration.ZERO)))
                    .answer(asked))
        .isInstanceOf(CancelledException.class);
    Map<String, Long> firstReports = new HashMap<>();
    ProgressListener watch = (phase, done, total) -> firstReports.putIfAbsent(phase, done);
    assertThat(
            only(FACES, Execution.onThreads(1, watch, new Checkpoint(file, Duration.ZERO)))
                .answer(asked))
        .isEqualTo(values(VALUES, set, Weight.ONE, 2, SOME_T));
    assertThat(firstReports).containsKey("faces").doesNotContainValue(0L);
  }
}
