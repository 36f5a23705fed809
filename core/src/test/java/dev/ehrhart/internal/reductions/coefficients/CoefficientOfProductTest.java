package dev.ehrhart.internal.reductions.coefficients;

import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.SOME_T;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.VALUES;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.values;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Products in sheared coordinates. */
class CoefficientOfProductTest {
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
}
