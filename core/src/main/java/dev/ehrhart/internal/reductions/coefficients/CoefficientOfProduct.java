package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.subjects.polytopes.Factor;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The counts of a product multiply, so its j + 1 highest coefficients are the convolution of the j
 * + 1 highest of each factor.
 */
public final class CoefficientOfProduct {
  private CoefficientOfProduct() {}

  public static void offer(CoefficientQuestion<?> question, Offers offers) {
    if (!offers.choices().allowsShortcuts() || question.set().factors().isEmpty()) {
      return;
    }
    CoefficientQuery query = CoefficientQuery.of(question, offers);
    if (!query.isCount() || query.k() > query.degree()) {
      return;
    }
    if (question instanceof CoefficientValues asked) {
      offers.add(
          asked,
          route(
              query,
              offers,
              (set, k) -> new CoefficientValues(set, Weight.ONE, k, asked.dilations()),
              CoefficientOfProduct::values));
    } else if (question instanceof CoefficientFormula asked) {
      offers.add(
          asked,
          route(
              query,
              offers,
              (set, k) -> new CoefficientFormula(set, Weight.ONE, k),
              CoefficientOfProduct::formula));
    }
  }

  /** Takes the question for one coefficient, and the scalar product of two lists of answers. */
  private static <R> Route<R> route(
      CoefficientQuery query,
      Offers offers,
      BiFunction<RationalPolytope, Integer, Question<R>> ask,
      BiFunction<List<R>, List<R>, R> dot) {
    int depth = query.degree() - query.k();
    List<Question<R>> parts = new ArrayList<>();
    // For each factor and each of its copies, where its coefficients begin and end among the parts.
    List<int[]> ranges = new ArrayList<>();
    for (Factor factor : query.set().factors()) {
      int n = offers.ask(new Dimension(factor.polytope()));
      int first = parts.size();
      for (int k = n; k >= Math.max(0, n - depth); k--) {
        parts.add(ask.apply(factor.polytope(), k));
      }
      ranges.addAll(Collections.nCopies(factor.places().size(), new int[] {first, parts.size()}));
    }
    return Route.viaAll(
        "product of " + ranges.size() + " factors",
        parts,
        0,
        answers -> {
          List<R> product = answers.subList(0, ranges.get(0)[1]);
          for (int[] range : ranges.subList(1, ranges.size())) {
            product = convolve(product, answers.subList(range[0], range[1]), depth, dot);
          }
          return product.get(depth);
        });
  }

  private static <R> List<R> convolve(
      List<R> left, List<R> right, int depth, BiFunction<List<R>, List<R>, R> dot) {
    List<R> product = new ArrayList<>();
    for (int sum = 0; sum <= Math.min(depth, left.size() + right.size() - 2); sum++) {
      int from = Math.max(0, sum - right.size() + 1);
      int to = Math.min(sum, left.size() - 1);
      List<R> partners = new ArrayList<>(right.subList(sum - to, sum - from + 1));
      Collections.reverse(partners);
      product.add(dot.apply(left.subList(from, to + 1), partners));
    }
    return product;
  }

  private static List<Rational> values(List<List<Rational>> left, List<List<Rational>> right) {
    List<Rational> sums = new ArrayList<>();
    for (int s = 0; s < left.get(0).size(); s++) {
      CancelledException.throwIfInterrupted();
      Rational sum = Rational.ZERO;
      for (int i = 0; i < left.size(); i++) {
        sum = sum.add(left.get(i).get(s).multiply(right.get(i).get(s)));
      }
      sums.add(sum);
    }
    return sums;
  }

  private static PeriodicPolynomial formula(
      List<PeriodicPolynomial> left, List<PeriodicPolynomial> right) {
    PeriodicTerms sum = new PeriodicTerms();
    for (int i = 0; i < left.size(); i++) {
      for (Map.Entry<Map<Rational, Integer>, Rational> first : left.get(i).terms().entrySet()) {
        for (Map.Entry<Map<Rational, Integer>, Rational> second : right.get(i).terms().entrySet()) {
          Map<Rational, Integer> powers = new HashMap<>(first.getKey());
          second.getKey().forEach((slope, exponent) -> powers.merge(slope, exponent, Integer::sum));
          sum.add(powers, first.getValue().multiply(second.getValue()));
        }
      }
    }
    return sum.on(Optional.empty());
  }
}
