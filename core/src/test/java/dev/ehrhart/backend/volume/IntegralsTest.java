package dev.ehrhart.backend.volume;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.weights.Moments;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.Integral;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.triangulation.PlainVolumes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Integrals against those of calculus, in sheared coordinates. */
class IntegralsTest {
  private static final Planner PLANNER = Solids.planner();

  /** A box, which may be flat, under a sum of monomials in its own coordinates. */
  @Test
  void aBoxGivesProductsOfIntegralsOverIntervals() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      int n = 1 + random.nextInt(4);
      List<Point> forms = Solids.unimodular(random, n);
      List<Constraint> rows = new ArrayList<>();
      Weight[] monomials = {Weight.constant(Rational.of(-2, 3)), Weight.ONE};
      Rational[] expected = {Rational.of(-2, 3), Rational.ONE};
      for (Point form : forms) {
        Rational low = Solids.length(random).subtract(Rational.of(2));
        boolean flat = random.nextInt(5) == 0;
        Rational high = flat ? low : low.add(Solids.length(random));
        rows.add(Constraint.atLeast(form, low));
        rows.add(Constraint.atMost(form, high));
        for (int term = 0; term < 2; term++) {
          int k = random.nextInt(3);
          monomials[term] = monomials[term].multiply(Weight.linear(form).pow(k));
          expected[term] =
              expected[term].multiply(
                  flat
                      ? low.pow(k)
                      : high.pow(k + 1).subtract(low.pow(k + 1)).divide(Rational.of(k + 1)));
        }
      }
      assertIntegral(
          Constraints.of(n, rows), monomials[0].add(monomials[1]), expected[0].add(expected[1]));
    }
  }

  /** On x ≥ 0 with Σ x = s, the integral of x^α is s^(|α| + n)·α!/(|α| + n)!. */
  @Test
  void aFlatSimplexGivesDirichletsIntegral() {
    Random random = new Random(2);
    for (int n = 0; n < 8; n++) {
      List<Constraint> rows = new ArrayList<>();
      Point sum = Point.of(new long[n + 1]);
      Weight weight = Weight.ONE;
      Rational expected = Rational.ONE;
      for (Point form : Solids.unimodular(random, n + 1)) {
        int k = random.nextInt(3);
        rows.add(Constraint.atLeast(form, Rational.ZERO));
        sum = sum.add(form);
        weight = weight.multiply(Weight.linear(form).pow(k));
        expected = expected.multiply(Solids.factorial(k));
      }
      Rational side = Solids.length(random);
      rows.add(Constraint.equalTo(sum, side));
      int order = weight.degree() + n;
      assertIntegral(
          Constraints.of(n + 1, rows),
          weight,
          expected.multiply(side.pow(order)).divide(Solids.factorial(order)));
    }
  }

  /** A sum of n uniform variables has the mean n/2 and the variance n/12. */
  @Test
  void aLargeCubeSplitsIntoIntervals() {
    int n = 40;
    List<Constraint> rows = new ArrayList<>();
    List<Weight> coordinates = new ArrayList<>();
    for (IntVector unit : IntVector.units(n)) {
      rows.add(Constraint.atLeast(unit.toPoint(), Rational.ZERO));
      rows.add(Constraint.atMost(unit.toPoint(), Rational.ONE));
      coordinates.add(Weight.linear(unit.toPoint()));
    }
    Integral square =
        new Integral(RationalPolytope.of(Constraints.of(n, rows)), Weight.sum(coordinates).pow(2));
    assertThat(PLANNER.answer(square)).isEqualTo(Rational.of(n, 12).add(Rational.of(n, 2).pow(2)));
  }

  @Test
  void aHighPowerOfOneFormIsCheap() {
    // On the standard triangle, x + y has the density s on [0, 1].
    assertIntegral(
        Points.parse("0 0; 1 0; 0 1"), Weight.linear(Point.of(1, 1)).pow(300), Rational.of(1, 302));
  }

  @Test
  void aDenominatorMayBeOneOfThePrimes() {
    Rational end = Rational.of(1, PrimeField.largest(0).prime());
    Point x = Point.of(1);
    assertIntegral(
        Constraints.of(1, List.of(Constraint.atLeast(x, Rational.ZERO), Constraint.atMost(x, end))),
        Weight.linear(x),
        end.pow(2).divide(Rational.of(2)));
  }

  @Test
  void theEmptySetGivesZero() {
    Point x = Point.of(1);
    Constraints empty =
        Constraints.of(
            1, List.of(Constraint.atLeast(x, Rational.ONE), Constraint.atMost(x, Rational.ZERO)));
    assertThat(PLANNER.answer(new Integral(RationalPolytope.of(empty), Weight.linear(x))))
        .isEqualTo(Rational.ZERO);
  }

  private static void assertIntegral(Description description, Weight weight, Rational expected) {
    RationalPolytope set = RationalPolytope.of(description);
    assertThat(PLANNER.answer(new Integral(set, weight))).as("%s", set).isEqualTo(expected);
    int dimension = set.dimension();
    Integrand integrand = new Integrand(Moments.of(weight), dimension);
    assertThat(new PlainVolumes().integral(set, dimension, weight).get(0).run(Solids.runner()))
        .isEqualTo(expected);
    if (description instanceof Constraints && dimension > 0) {
      LawrenceFormula formula = new LawrenceFormula(new FacetForms(set), integrand);
      assertThat(formula.run(Solids.runner())).as("%s", set).isEqualTo(expected);
      assertThat(formula.runFromScratch(Solids.runner(), 0)).isEqualTo(expected);
      assertThat(new LawrenceInTwoPasses(new FacetForms(set), integrand).run(Solids.runner()))
          .isEqualTo(expected);
    }
  }
}
