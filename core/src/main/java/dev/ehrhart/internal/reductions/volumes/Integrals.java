package dev.ehrhart.internal.reductions.volumes;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.questions.Integral;
import dev.ehrhart.internal.questions.Sums;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.internal.reductions.counts.EmptyPolytope;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Integrals from other questions. */
public final class Integrals {
  private Integrals() {}

  /**
   * The integral of a constant is a multiple of the volume, and any over the empty polytope is 0.
   */
  public static void constant(Integral asked, Offers offers) {
    if (asked.weight().degree() == 0) {
      Rational constant = asked.weight().terms().getOrDefault(Map.of(), Rational.ZERO);
      offers.add(
          asked, Route.via("a constant weight", new Volume(asked.set()), constant::multiply));
    } else {
      EmptyPolytope.offer(asked, asked.set(), offers, Rational.ZERO);
    }
  }

  /**
   * The terms of degree m of a weight have the integral as the coefficient c_(n+m) of their sum.
   */
  public static void fromSums(Integral asked, Offers offers) {
    int dimension = offers.ask(new Dimension(asked.set()));
    if (dimension < 0 || asked.weight().degree() == 0) {
      return;
    }
    Rational period = Grid.period(offers.ask(new Grid(asked.set(), false)));
    List<Sums> parts = new ArrayList<>();
    for (Weight rest = asked.weight(); !rest.terms().isEmpty(); ) {
      Weight highest = Weights.highestPart(rest);
      parts.add(
          new Sums(
              asked.set(),
              highest,
              LongStream.rangeClosed(0, (long) dimension + highest.degree())
                  .mapToObj(q -> period.multiply(Rational.of(q)))
                  .toList()));
      rest = rest.add(highest.multiply(Weight.constant(Rational.of(-1))));
    }
    offers.add(
        asked,
        Route.viaAll(
            "from sums at the first periods",
            parts,
            0,
            answers ->
                answers.stream()
                    .map(sums -> leading(sums, period))
                    .reduce(Rational.ZERO, Rational::add)));
  }

  /** Returns the leading coefficient of the polynomial with some values at 0, d, 2d and so on. */
  private static Rational leading(List<Rational> values, Rational period) {
    int degree = values.size() - 1;
    Rational difference = Rational.ZERO;
    for (int q = 0; q <= degree; q++) {
      Rational term =
          values.get(q).multiply(Rational.of(Rationals.binomial(BigInteger.valueOf(degree), q)));
      difference = (degree - q) % 2 == 0 ? difference.add(term) : difference.subtract(term);
    }
    return difference.divide(Rational.of(Rationals.factorial(degree))).divide(period.pow(degree));
  }
}
