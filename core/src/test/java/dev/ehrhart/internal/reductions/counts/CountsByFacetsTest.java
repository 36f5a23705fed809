package dev.ehrhart.internal.reductions.counts;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.DirectCounts;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.work.Execution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CountsByFacetsTest {
  @Test
  void thePermutationMatricesAreCountedAsATable() {
    List<Point> matrices = new ArrayList<>();
    for (List<Integer> permutation : Collections2.permutations(List.of(0, 1, 2, 3, 4))) {
      long[] entries = new long[25];
      for (int row = 0; row < 5; row++) {
        entries[5 * row + permutation.get(row)] = 1;
      }
      matrices.add(Point.of(entries));
    }
    DirectCounts question =
        new DirectCounts(
            RationalPolytope.of(Points.of(matrices)),
            List.of(Rational.of(2), Rational.of(6)),
            List.of(Rational.of(8)));
    Planner planner = Planners.whole(Execution.onThreads(1, null, null));
    assertThat(planner.outline(question).toString())
        .contains("facets")
        .doesNotContain("enumeration");
    // OEIS A003438. The interior at t has the count at t − 5.
    assertThat(planner.answer(question))
        .map(BigInteger::longValueExact)
        .containsExactly(6210L, 164_176_640L, 153_040L);
  }

  @Test
  void flatHullsHaveThePlainCounts() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<Point> points = new ArrayList<>();
      for (int count = 2 + random.nextInt(7); count > 0; count--) {
        long[] x = random.longs(3, -2, 3).toArray();
        Point point = Point.of(x[0], x[0] - x[1] + 1, x[1], 2, x[2], 2 * x[2] - x[1]);
        points.add(point.scale(Rational.of(1, 1 + round % 2)));
      }
      EhrhartFunction swept = Ehrhart.create().withMethod("tree-sweep").of(Points.of(points));
      EhrhartFunction plain = Ehrhart.create().withBackend("bruteforce").of(Points.of(points));
      for (Rational t : List.of(Rational.ONE, Rational.of(3, 2), Rational.of(2), Rational.of(-2))) {
        assertThat(swept.at(t)).as("%s at %s", points, t).isEqualTo(plain.at(t));
      }
    }
  }
}
