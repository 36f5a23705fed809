package dev.ehrhart.internal.reductions.coefficients;

import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.FACES;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.FORMULA;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.LEADING;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.SOME_T;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.VALUES;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.byFormula;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.draw;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.values;
import static dev.ehrhart.internal.reductions.coefficients.CoefficientRoutes.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each route alone, against the table, a plain sum or a closed formula. */
class SingleCoefficientsTest {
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
        for (Reduction<CoefficientQuestion<?>> route :
            k < n ? List.of(FACES) : n > 0 ? List.of(FACES, LEADING) : List.of(LEADING)) {
          assertThat(values(route, set, Weight.ONE, k, ts)).as(name).isEqualTo(expected);
          assertThat(byFormula(route, set, Weight.ONE, k, ts)).as(name).isEqualTo(expected);
        }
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
}
