package dev.ehrhart.internal.reductions.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.DirectCounts;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.work.Execution;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SortedPointsTest {
  private static final Planner PLANNER = Planners.whole(Execution.onThreads(1, null, null));

  @Test
  void aPermutohedronHasAPointForEachForest() {
    EhrhartFunction function =
        Ehrhart.create().of(orbits(7, List.of(new long[] {1, 2, 3, 4, 5, 6, 7})));
    // The forests on 7 labelled vertices with k edges, OEIS A138464, are the coefficients.
    long[] forests = {1, 21, 210, 1295, 5250, 13377, 16807};
    for (long t : new long[] {2, -2}) {
      long expected = 0;
      for (int k = forests.length - 1; k >= 0; k--) {
        expected = expected * t + forests[k];
      }
      assertThat(function.at(t)).isEqualTo(expected);
    }
  }

  @Test
  void manyOrbitsWithAFixedCoordinateHaveTheCountsOfTheirHull() {
    Random random = new Random(1);
    Points points =
        orbits(4, Stream.generate(() -> random.longs(5, -3, 5).toArray()).limit(90).toList());
    EhrhartFunction byHull = Ehrhart.create().withMethod("enumeration").of(points);
    for (Rational t : List.of(Rational.of(2, 3), Rational.ONE, Rational.of(-3, 2))) {
      List<Rational> asked = List.of(t.abs());
      DirectCounts question =
          new DirectCounts(
              RationalPolytope.of(points),
              t.signum() > 0 ? asked : List.of(),
              t.signum() > 0 ? List.of() : asked);
      assertThat(PLANNER.outline(question).toString()).contains("the descending points");
      assertThat(PLANNER.answer(question)).containsExactly(byHull.at(t).abs());
    }
  }

  @Test
  void aListTooLongToFinishIsRefused() {
    Points points = orbits(7, List.of(new long[] {1, 2, 3, 4, 5, 6, 7}));
    DirectCounts question =
        new DirectCounts(
            RationalPolytope.of(points), List.of(Rational.of(1_000_000_000)), List.of());
    assertThatThrownBy(() -> PLANNER.answer(question)).isInstanceOf(LimitExceededException.class);
  }

  /** Returns some points with their first coordinates in every order. */
  private static Points orbits(int permuted, List<long[]> representatives) {
    Set<Point> all = new LinkedHashSet<>();
    representatives.forEach(point -> permute(point, permuted, all));
    return Points.of(List.copyOf(all));
  }

  private static void permute(long[] point, int first, Set<Point> all) {
    all.add(Point.of(point));
    for (int i = 0; i < first; i++) {
      long[] swapped = point.clone();
      swapped[i] = point[first - 1];
      swapped[first - 1] = point[i];
      permute(swapped, first - 1, all);
    }
  }
}
