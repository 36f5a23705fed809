package dev.ehrhart.plot;

import static dev.ehrhart.plot.Samples.dilations;
import static dev.ehrhart.plot.Samples.function;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaircaseTest {
  @Test
  void countsTheIntegersOfASegment() {
    // [t, 2t] holds ⌊2t⌋ − ⌈t⌉ + 1 integers.
    Staircase staircase =
        Staircase.of(dilations("1; 2"), Interval.closed(Rational.of(1, 4), Rational.of(2)));
    assertThat(staircase.complete()).isTrue();
    assertThat(staircase.steps())
        .map(step -> step.from() + " " + step.at() + " " + step.after())
        .containsExactly("1/4 0 0", "1/2 1 1", "1 2 1", "3/2 2 2", "2 3 3");
  }

  @Test
  void cutsWhereverTheTableDoesInAnyAffineHull() {
    Random random = new Random(6);
    for (int trial = 0; trial < 40; trial++) {
      StringJoiner points = new StringJoiner("; ");
      for (int vertex = 0; vertex <= trial % 3; vertex++) {
        StringJoiner point = new StringJoiner(" ");
        for (int i = 0; i < 2 + trial % 2; i++) {
          point.add(random.nextInt(-3, 4) + "/" + random.nextInt(1, 3));
        }
        points.add(point.toString());
      }
      EhrhartFunction function = function(points + (trial % 6 == 1 ? "; 0 0 0" : ""));
      Interval period = Interval.closed(Rational.ZERO, function.polytope().period());
      List<Rational> ends =
          function.pieces().stream().map(Piece::interval).map(Interval::to).toList();
      assertThat(Staircase.of(Dilations.of(function), period).steps())
          .as(points.toString())
          .map(Staircase.Step::from)
          .containsAll(ends);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1/2 3/2, 2",
    "2 0; 0 2, 1/2",
    "1/3 0 0; 0 1/3 0; 0 0 1/3, 3",
    // Both x + y and x − y are integers at t = 1, but x and y are not.
    "1/2 1/2 0; 1/2 1/2 1, 2",
    "0 0 0; 1 2 3, "
  })
  void findsTheFirstDilationWhoseHullMeetsTheLattice(String points, String spacing) {
    assertThat(Frame.lattice(function(points).polytope()).spacing())
        .isEqualTo(Optional.ofNullable(spacing).map(Rational::parse));
  }

  @Test
  void samplesDoNotMissIsolatedValues() {
    // x + y = t/7 has t/7 + 1 solutions in natural numbers, but only if 7 divides t.
    Interval range = Interval.closed(Rational.ZERO, Rational.of(7_000_000_007L));
    Staircase staircase = Staircase.of(dilations("1/7 0; 0 1/7"), range);
    assertThat(staircase.complete()).isFalse();
    assertThat(staircase.steps().subList(0, staircase.steps().size() - 1))
        .hasSizeGreaterThanOrEqualTo(Trace.COLUMNS)
        .allSatisfy(
            step -> {
              assertThat(step.at()).isEqualTo(step.from().divide(Rational.of(7)).add(Rational.ONE));
              assertThat(step.after()).isEqualTo(Rational.ZERO);
            });
  }

  @ParameterizedTest
  @CsvSource({"0 0; 1 0; 0 1; 1 1, 5", "0; 1e30, 2e-29", "0; 1e-30, 2e31"})
  void theDefaultRangeFollowsTheSizeOfThePolytope(String points, String end) {
    assertThat(Staircase.of(dilations(points), null).range())
        .isEqualTo(Interval.closed(Rational.ZERO, Rational.parse(end)));
  }
}
