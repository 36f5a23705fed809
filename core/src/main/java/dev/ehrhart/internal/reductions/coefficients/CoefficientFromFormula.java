package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.algebra.numbers.PeriodicSums;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.questions.SumFormula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * With ⌈s·t⌉ = s·t + {−s·t}, a term g(Σ w·⌈s·t⌉) of the closed form is g(σ·t + φ), for σ = Σ w·s
 * and a periodic φ = Σ w·{−s·t}. Its share of c_k is σ^k·Σ_m C(k + m, k)·g_(k+m)·φ^m.
 */
public final class CoefficientFromFormula {
  private static final String NAME = "expansion of the closed form";
  // For fewer values than this, a formula is dearer than the values themselves.
  private static final int MANY_DILATIONS = 64;
  // Seconds for one monomial of one term, and for a formula of usual length at one t.
  private static final double MONOMIAL = 3e-6;
  private static final double EVALUATION = 1e-4;

  private CoefficientFromFormula() {}

  public static void offer(CoefficientQuestion<?> question, Offers offers) {
    CoefficientQuery query = CoefficientQuery.of(question, offers);
    if (query.k() > query.degree()) {
      return;
    }
    if (question instanceof CoefficientFormula asked) {
      Question<StepPolynomial> whole =
          query.isCount()
              ? new ClosedForm(asked.set(), Region.CLOSED)
              : new SumFormula(asked.set(), asked.weight());
      // There is a term for each vertex at least, and a slope for each of its facets.
      int n = query.dimension();
      double monomials =
          (n + 1)
              * Rationals.binomial(BigInteger.valueOf((long) n + query.degree() - asked.k()), n)
                  .doubleValue();
      offers.add(
          asked,
          Route.viaAll(
              NAME,
              List.of(whole),
              MONOMIAL * Math.min(monomials, PeriodicSums.MAX_TERMS),
              answers -> expand(answers.get(0), asked.k())));
    } else if (question instanceof CoefficientValues asked
        && asked.dilations().size() >= MANY_DILATIONS) {
      offers.add(
          asked,
          Route.viaAll(
              "from the coefficient's formula",
              List.of(new CoefficientFormula(asked.set(), asked.weight(), asked.k())),
              EVALUATION * asked.dilations().size(),
              answers -> PeriodicTerms.values(answers.get(0), asked.dilations())));
    }
  }

  private static PeriodicPolynomial expand(StepPolynomial formula, int k) {
    PeriodicTerms sum = new PeriodicTerms();
    for (StepPolynomial.Term term : formula.terms()) {
      Rational sigma = Rational.ZERO;
      List<Map.Entry<Rational, BigInteger>> steps = new ArrayList<>();
      for (Map.Entry<Rational, BigInteger> step : term.weights().entrySet()) {
        sigma = sigma.add(step.getKey().multiply(Rational.of(step.getValue())));
        Rational turns = formula.spacing().map(step.getKey()::multiply).orElse(null);
        if (step.getKey().signum() != 0 && (turns == null || !turns.isInteger())) {
          steps.add(step);
        }
      }
      List<Rational> shares = new ArrayList<>();
      for (int m = 0; k + m <= term.polynomial().degree(); m++) {
        shares.add(
            term.polynomial()
                .coefficient(k + m)
                .multiply(sigma.pow(k))
                .multiply(Rational.of(Rationals.binomial(BigInteger.valueOf((long) k + m), m))));
      }
      new Expansion(Polynomial.of(shares), steps, sum).from(0, 0, Map.of(), BigInteger.ONE);
    }
    return sum.on(formula.spacing());
  }

  /** Adds a polynomial in φ to a sum, by the multinomial theorem. */
  private record Expansion(
      Polynomial shares, List<Map.Entry<Rational, BigInteger>> steps, PeriodicTerms sum) {
    /** Adds one monomial of a degree, and all its multiples by the steps from some place on. */
    void from(int first, int degree, Map<Rational, Integer> powers, BigInteger factor) {
      sum.add(powers, shares.coefficient(degree).multiply(Rational.of(factor)));
      for (int i = first; i < steps.size(); i++) {
        BigInteger product = factor;
        for (int exponent = 1; degree + exponent <= shares.degree(); exponent++) {
          product =
              product
                  .multiply(steps.get(i).getValue())
                  .multiply(BigInteger.valueOf((long) degree + exponent))
                  .divide(BigInteger.valueOf(exponent));
          Map<Rational, Integer> more = new HashMap<>(powers);
          more.put(steps.get(i).getKey().negate(), exponent);
          from(i + 1, degree + exponent, more, product);
        }
      }
    }
  }
}
