package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.LevelCounts;
import dev.ehrhart.algebra.numbers.PowerSeries;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.internal.geometry.RationalPolytope;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * The classical results, from the first few values of L at integers.
 *
 * <p>A triangulation shows that the series has a pole at a primitive k-th root of unity of order at
 * most n + 1, and at most the number of vertices whose denominator k divides. That gives a
 * denominator far smaller than (1 − z^d)^(n+1), and its degree says how many values are needed.
 */
final class IntegerDilations {
  private IntegerDilations() {}

  static Series series(Solver solver, Region region) {
    if (solver.isEmpty()) {
      return Series.of(List.of(), Map.of());
    }
    List<Integer> exponents = denominator(solver);
    long degree = 0;
    for (int exponent : exponents) {
      degree += exponent;
    }
    solver.limits().requireCount(BigInteger.valueOf(degree), "the series", "terms");
    int first = region == Region.CLOSED ? 0 : 1;
    List<Rational> dilations = new ArrayList<>();
    for (long t = first; t < first + degree; t++) {
      dilations.add(Rational.of(t));
    }
    List<BigInteger> numerator = new ArrayList<>(Collections.nCopies(first, BigInteger.ZERO));
    numerator.addAll(solver.values(region, dilations));
    for (int exponent : exponents) {
      PowerSeries.multiply(numerator, exponent);
    }
    return cancel(PowerSeries.trim(numerator), exponents);
  }

  static QuasiPolynomial quasiPolynomial(Solver solver, Series series) {
    if (solver.isEmpty()) {
      return QuasiPolynomial.of(List.of(Polynomial.of()));
    }
    BigInteger common = BigInteger.ONE;
    for (int exponent : series.denominator().keySet()) {
      common = Rationals.lcm(common, BigInteger.valueOf(exponent));
    }
    solver.limits().requireCount(common, "the quasi-polynomial", "constituents");
    int period = common.intValueExact();
    int dimension = solver.polytope().dimension();
    // Residues are taken from 1 to the period, because the series of P° has no term for t = 0.
    List<BigInteger> values = series.expand(Math.multiplyExact(period, dimension + 1) + 1);
    Function<List<BigInteger>, List<Polynomial>> expansion =
        solver.expansion(Rational.of(period), Region.CLOSED);
    Polynomial[] constituents = new Polynomial[period];
    for (int residue = 1; residue <= period; residue++) {
      CancelledException.throwIfInterrupted();
      List<Rational> coefficients = new ArrayList<>();
      for (Polynomial coefficient :
          expansion.apply(LevelCounts.fromValues(values, dimension, residue, period))) {
        coefficients.add(coefficient.at(Rational.of(residue)));
      }
      constituents[residue % period] = Polynomial.of(coefficients);
    }
    return QuasiPolynomial.of(List.of(constituents));
  }

  /** Returns exponents k, in descending order, for which Π (1 − z^k) has all the poles. */
  private static List<Integer> denominator(Solver solver) {
    RationalPolytope polytope = solver.polytope();
    Map<Integer, Integer> vertices = new HashMap<>();
    for (IntVector ray : polytope.rays()) {
      BigInteger denominator = ray.get(polytope.ambientDimension());
      solver
          .limits()
          .requireCount(denominator, "the function at the integers", "terms for one vertex alone");
      vertices.merge(denominator.intValueExact(), 1, Integer::sum);
    }
    TreeMap<Integer, Integer> orders = new TreeMap<>();
    vertices.forEach(
        (denominator, count) ->
            divisors(denominator).forEach(k -> orders.merge(k, count, Integer::sum)));
    orders.replaceAll((k, count) -> Math.min(count, polytope.dimension() + 1));
    List<Integer> exponents = new ArrayList<>();
    while (!orders.isEmpty()) {
      Map.Entry<Integer, Integer> highest = orders.pollLastEntry();
      if (highest.getValue() > 0) {
        exponents.addAll(Collections.nCopies(highest.getValue(), highest.getKey()));
        for (int k : divisors(highest.getKey())) {
          orders.computeIfPresent(k, (key, order) -> order - highest.getValue());
        }
      }
    }
    return exponents;
  }

  /** Drops each factor 1 − z^k, or lowers k to a divisor, as far as the numerator allows. */
  private static Series cancel(List<BigInteger> numerator, List<Integer> exponents) {
    Map<Integer, Integer> denominator = new HashMap<>();
    // A factor that could not be lowered stays so while its twins are tried.
    int stuck = 0;
    for (int exponent : exponents) {
      int kept = exponent;
      List<Integer> smaller = new ArrayList<>(List.of(0));
      smaller.addAll(divisors(exponent));
      for (int k : exponent == stuck ? List.<Integer>of() : smaller) {
        Optional<List<BigInteger>> quotient =
            k == exponent ? Optional.empty() : replace(numerator, exponent, k);
        if (quotient.isPresent()) {
          numerator = quotient.get();
          kept = k;
          break;
        }
      }
      stuck = kept == exponent ? exponent : 0;
      if (kept > 0) {
        denominator.merge(kept, 1, Integer::sum);
      }
    }
    return Series.of(numerator, denominator);
  }

  /**
   * Returns numerator·(1 − z^by)/(1 − z^exponent) if that is a polynomial; by = 0 means no factor.
   */
  private static Optional<List<BigInteger>> replace(
      List<BigInteger> numerator, int exponent, int by) {
    int length = numerator.size() + by - exponent;
    if (length <= 0) {
      return Optional.empty();
    }
    List<BigInteger> quotient = new ArrayList<>(numerator);
    if (by > 0) {
      quotient.addAll(Collections.nCopies(by, BigInteger.ZERO));
      PowerSeries.multiply(quotient, by);
    }
    PowerSeries.divide(quotient, exponent);
    quotient = PowerSeries.trim(quotient);
    return quotient.size() == length ? Optional.of(quotient) : Optional.empty();
  }

  private static List<Integer> divisors(int number) {
    Set<Integer> divisors = new TreeSet<>();
    for (int k = 1; k <= number / k; k++) {
      if (number % k == 0) {
        divisors.add(k);
        divisors.add(number / k);
      }
    }
    return new ArrayList<>(divisors);
  }
}
