package dev.ehrhart.internal.reductions.weights;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.SumFormula;
import dev.ehrhart.internal.questions.Sums;
import dev.ehrhart.internal.reductions.counts.Formulas;
import dev.ehrhart.internal.reductions.counts.Progressions;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.spi.ConeCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Moves a weighted sum to full dimension by the polytope's {@link Flattening}, and to small t: on r
 * + dZ it is a polynomial of degree n + m, for a weight of degree m. A point needs no further work.
 */
public final class FlatSums {
  private static final String NAME = "to full dimension";

  private FlatSums() {}

  public static void sums(Sums asked, Offers offers) {
    if (offers.choices().has(ConeCounter.class)
        && PlainSums.leaves(asked.set(), asked.weight(), offers)) {
      offers.add(asked, sums(NAME, asked, sums -> sums));
    }
  }

  public static void formula(SumFormula asked, Offers offers) {
    if (offers.choices().has(ConeCounter.class)
        && PlainSums.leaves(asked.set(), asked.weight(), offers)) {
      offers.add(asked, formula(NAME, asked));
    }
  }

  /** Returns a route for a nonempty polytope that only a {@link ConeCounter} can continue. */
  static <R> Route<R> sums(String name, Sums asked, Function<List<Rational>, R> last) {
    Flattening flat = asked.set().flattening();
    Weight weight = flat.pull(asked.weight());
    List<Rational> met = new ArrayList<>();
    for (Rational t : asked.dilations()) {
      CancelledException.throwIfInterrupted();
      if (flat.meetsLattice(t)) {
        met.add(t.multiply(flat.scale()));
      }
    }
    Function<List<Rational>, R> spread =
        sums -> {
          Iterator<Rational> next = sums.iterator();
          return last.apply(
              asked.dilations().stream()
                  .map(t -> flat.meetsLattice(t) ? next.next() : Rational.ZERO)
                  .toList());
        };
    if (flat.image().dimension() == 0 || met.isEmpty()) {
      Polynomial byHeight = met.isEmpty() ? Polynomial.of() : ofHeight(weight);
      return Route.answer(
          name, spread.apply(met.stream().map(t -> byHeight.at(t.multiply(flat.rate()))).toList()));
    }
    // The period of P, unlike that of its image, keeps the height an integer.
    Progressions near =
        new Progressions(
            flat.image().dimension() + weight.degree(),
            asked.set().period().multiply(flat.scale()),
            met);
    return Route.via(
        name,
        new FullSums(flat.image(), weight, flat.rate(), near.samples()),
        sampled -> spread.apply(recover(near, sampled)));
  }

  /** Returns such a route for the closed form. */
  static Route<StepPolynomial> formula(String name, SumFormula asked) {
    Flattening flat = asked.set().flattening();
    Weight weight = flat.pull(asked.weight());
    UnaryOperator<StepPolynomial> back =
        formula -> {
          StepPolynomial scaled = Formulas.substitute(formula, flat.scale(), Rational.ONE);
          return flat.spacing().map(scaled::withSpacing).orElse(scaled);
        };
    if (flat.image().dimension() > 0) {
      return Route.via(name, new FullSumFormula(flat.image(), weight, flat.rate()), back);
    }
    Map<Rational, BigInteger> height =
        weight.degree() == 0 ? Map.of() : Map.of(flat.rate(), BigInteger.ONE);
    return Route.answer(
        name,
        back.apply(StepPolynomial.of(List.of(StepPolynomial.Term.of(ofHeight(weight), height)))));
  }

  /** On a point, the height is the only form. */
  private static Polynomial ofHeight(Weight weight) {
    Rational[] coefficients = new Rational[weight.degree() + 1];
    Arrays.fill(coefficients, Rational.ZERO);
    weight
        .terms()
        .forEach(
            (powers, coefficient) ->
                coefficients[powers.getOrDefault(Point.of(1), 0)] = coefficient);
    return Polynomial.of(coefficients);
  }

  private static List<Rational> recover(Progressions near, List<Rational> sampled) {
    Rational unit = Rationals.gcd(sampled);
    List<BigInteger> multiples = new ArrayList<>();
    for (Rational sum : sampled) {
      multiples.add(unit.signum() == 0 ? BigInteger.ZERO : sum.divide(unit).numerator());
    }
    return near.recover(multiples).stream()
        .map(multiple -> unit.multiply(Rational.of(multiple)))
        .toList();
  }
}
