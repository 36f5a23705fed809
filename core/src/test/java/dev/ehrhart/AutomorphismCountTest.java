package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomorphismCountTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0; 1 0; 0 1; 1 1 | 8",
        "0 0; 2 0; 0 1; 2 1 | 4",
        "0 0; 1 0; 0 1 | 6",
        "0 0; 2 0; 0 3 | 1",
        "0; 1/2 | 1",
        "1/3; 2/3 | 2",
        "1/4; 1/2 | 1",
        "1 0 0; 0 1 0; 0 0 1 | 6",
        "1/2 0 0; 0 1/2 0; 0 0 1/2 | 6",
        "0 0 0; 1 1 0; 1 0 1; 0 1 1 | 24",
        "1 0; 1 1; 0 1; -1 0; -1 -1; 0 -1; 0 0 | 12",
        "3 4 | 1"
      })
  void bothDescriptionsGiveTheKnownOrder(String points, int order) {
    Polytope byPoints = Ehrhart.create().of(Points.parse(points)).polytope();
    List<Constraint> rows = new ArrayList<>(byPoints.equations());
    rows.addAll(byPoints.facets());
    rows.addAll(byPoints.facets());
    Polytope byRows =
        Ehrhart.create().of(Constraints.of(byPoints.ambientDimension(), rows)).polytope();
    assertThat(byPoints.automorphismCount()).isEqualTo(order);
    assertThat(byRows.automorphismCount()).isEqualTo(order);
  }

  @Test
  void aBirkhoffPolytopePermutesRowsAndColumnsAndTransposes() {
    int n = 7;
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < n * n; i++) {
      int k = i;
      rows.add(Constraint.atLeast(cells(n, cell -> cell == k), Rational.ZERO));
      if (k < n) {
        rows.add(Constraint.equalTo(cells(n, cell -> cell / n == k), Rational.ONE));
        rows.add(Constraint.equalTo(cells(n, cell -> cell % n == k), Rational.ONE));
      }
    }
    assertThat(Ehrhart.create().of(Constraints.of(n * n, rows)).polytope().automorphismCount())
        .isEqualTo(2 * 5040 * 5040);
  }

  private static Point cells(int n, IntPredicate chosen) {
    return Point.of(
        IntStream.range(0, n * n).mapToLong(cell -> chosen.test(cell) ? 1 : 0).toArray());
  }
}
