package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.numbers.PowerSeries;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.internal.geometry.Census;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.EhrhartSeries;
import dev.ehrhart.internal.questions.Values;
import dev.ehrhart.internal.questions.VertexCensus;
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

/**
 * The series follows from the first few values of L at integers.
 *
 * <p>A triangulation shows that the series has a pole at a primitive k-th root of unity of order at
 * most n + 1, and at most the number of vertices whose denominator k divides. That gives a
 * denominator far smaller than (1 − z^d)^(n+1), and its degree says how many values are needed.
 */
final class SeriesFromValues implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (!(question instanceof EhrhartSeries asked) || EmptyPolytope.isEmpty(asked.set(), offers)) {
      return;
    }
    List<Integer> exponents =
        denominator(
            offers.ask(new VertexCensus(asked.set())),
            offers.ask(new Dimension(asked.set())),
            offers.limits());
    long degree = 0;
    for (int exponent : exponents) {
      degree += exponent;
    }
    offers.limits().requireCount(BigInteger.valueOf(degree), "the series", "terms");
    int first = asked.region() == Region.CLOSED ? 0 : 1;
    List<Rational> dilations = new ArrayList<>();
    for (long t = first; t < first + degree; t++) {
      dilations.add(Rational.of(t));
    }
    offers.add(
        asked,
        Route.via(
            "from the first " + degree + " values",
            new Values(asked.set(), asked.region(), dilations),
            values -> series(first, values, exponents)));
  }

  private static Series series(int first, List<BigInteger> values, List<Integer> exponents) {
    List<BigInteger> numerator = new ArrayList<>(Collections.nCopies(first, BigInteger.ZERO));
    numerator.addAll(values);
    for (int exponent : exponents) {
      PowerSeries.multiply(numerator, exponent);
    }
    return cancel(PowerSeries.trim(numerator), exponents);
  }

  /** Returns exponents k, in descending order, for which Π (1 − z^k) has all the poles. */
  private static List<Integer> denominator(Census census, int dimension, Limits limits) {
    TreeMap<Integer, Integer> orders = new TreeMap<>();
    for (Map.Entry<BigInteger, BigInteger> vertices : census.denominators().entrySet()) {
      limits.requireCount(
          vertices.getKey(), "the function at the integers", "terms for one vertex alone");
      int count = vertices.getValue().min(BigInteger.valueOf(dimension + 1L)).intValueExact();
      for (int k : divisors(vertices.getKey().intValueExact())) {
        orders.put(k, Math.min(orders.getOrDefault(k, 0) + count, dimension + 1));
      }
    }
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
