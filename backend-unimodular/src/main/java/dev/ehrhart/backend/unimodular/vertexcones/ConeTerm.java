package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * What unimodular cones add to the closed form, in exact rationals.
 *
 * <p>A cone with normals a_i and β_i = c·ray_i adds sign·[τ^0] e^(τp)/Π (1 − e^(τβ_i)), a
 * polynomial in p = Σ β_i·⌈t·a_i·v⌉. An open facet has 1 − ⌈−t·a_i·v⌉ in place of the ceiling.
 *
 * @param place where in its vertex's decomposition the term first came up
 * @param weights the weight of each slope in p
 */
record ConeTerm(int vertex, long place, Map<Rational, BigInteger> weights, Polynomial polynomial) {

  /** Returns the term of a cone at the vertex ray/period. No β_i may be zero. */
  static ConeTerm of(
      int vertex,
      long place,
      SignedCone cone,
      IntVector betas,
      IntVector ray,
      Rational period,
      Rational[] logarithm) {
    IntVector slopes = cone.inverse().dots(ray);
    Map<Rational, BigInteger> weights = new HashMap<>();
    BigInteger twiceShift = BigInteger.ZERO;
    for (int i = 0; i < betas.length(); i++) {
      boolean open = cone.isOpen(i);
      Rational slope = Rational.of(slopes.get(i)).divide(period);
      BigInteger weight = open ? betas.get(i).negate() : betas.get(i);
      weights.merge(open ? slope.negate() : slope, weight, BigInteger::add);
      twiceShift = twiceShift.subtract(weight);
    }
    weights
        .entrySet()
        .removeIf(step -> step.getKey().signum() == 0 || step.getValue().signum() == 0);
    int degree = weights.isEmpty() ? 0 : betas.length();
    return new ConeTerm(
        vertex, place, weights, expand(cone.sign(), betas, twiceShift, logarithm, degree));
  }

  int byPlace(ConeTerm other) {
    return vertex != other.vertex
        ? Integer.compare(vertex, other.vertex)
        : Long.compare(place, other.place);
  }

  /** Adds this term to the one with the same weights, which keeps its place. */
  void addTo(Map<Map<Rational, BigInteger>, ConeTerm> sums) {
    CostModel.spend(CostModel.FRACTION * weights.size());
    ConeTerm like = sums.putIfAbsent(weights, this);
    if (like != null) {
      sums.put(
          weights, new ConeTerm(like.vertex, like.place, weights, like.polynomial.add(polynomial)));
    }
  }

  /**
   * Appends the vertex, the place, and then the weights and the coefficients after their number.
   */
  void write(List<BigInteger> row) {
    row.add(BigInteger.valueOf(vertex));
    row.add(BigInteger.valueOf(place));
    row.add(BigInteger.valueOf(weights.size()));
    for (Map.Entry<Rational, BigInteger> step : weights.entrySet()) {
      Collections.addAll(
          row, step.getKey().numerator(), step.getKey().denominator(), step.getValue());
    }
    row.add(BigInteger.valueOf(polynomial.coefficients().size()));
    for (Rational coefficient : polynomial.coefficients()) {
      Collections.addAll(row, coefficient.numerator(), coefficient.denominator());
    }
  }

  static ConeTerm read(Iterator<BigInteger> row) {
    int vertex = row.next().intValueExact();
    long place = row.next().longValueExact();
    Map<Rational, BigInteger> weights = new HashMap<>();
    for (int left = row.next().intValueExact(); left > 0; left--) {
      weights.put(Rational.of(row.next(), row.next()), row.next());
    }
    List<Rational> coefficients = new ArrayList<>();
    for (int left = row.next().intValueExact(); left > 0; left--) {
      CostModel.spend(CostModel.FRACTION);
      coefficients.add(Rational.of(row.next(), row.next()));
    }
    return new ConeTerm(vertex, place, weights, Polynomial.of(coefficients));
  }

  /**
   * Returns sign·(−1)^n/Π β_i · Σ_k E_k·(p + shift)^(n−2k)/(n − 2k)! as a polynomial in p, up to a
   * degree. Horner's rule runs in 2p + 2·shift over one denominator, and so needs no gcd.
   */
  private static Polynomial expand(
      int sign, IntVector betas, BigInteger twiceShift, Rational[] logarithm, int degree) {
    int n = betas.length();
    Rational[] scaled = evenPart(betas, logarithm);
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < scaled.length; k++) {
      int power = n - 2 * k;
      scaled[k] = scaled[k].divide(Rational.of(Rationals.factorial(power).shiftLeft(power)));
      BigInteger denominator = scaled[k].denominator();
      common = common.multiply(denominator.divide(denominator.gcd(common)));
    }
    BigInteger[] sum = new BigInteger[degree + 1];
    Arrays.fill(sum, BigInteger.ZERO);
    for (int done = 0; done <= n; done++) {
      for (int j = Math.min(done, degree); j > 0; j--) {
        sum[j] = sum[j].multiply(twiceShift).add(sum[j - 1].shiftLeft(1));
      }
      sum[0] = sum[0].multiply(twiceShift);
      if (done % 2 == 0) {
        Rational next = scaled[done / 2];
        sum[0] = sum[0].add(next.numerator().multiply(common.divide(next.denominator())));
      }
    }
    BigInteger denominator = sign > 0 ? common : common.negate();
    for (int i = 0; i < n; i++) {
      denominator = denominator.multiply(betas.get(i).negate());
    }
    List<Rational> coefficients = new ArrayList<>();
    for (BigInteger numerator : sum) {
      coefficients.add(Rational.of(numerator, denominator));
    }
    return Polynomial.of(coefficients);
  }

  /** Returns the E_k, the even part of the Todd series, from the power sums of the β_i. */
  private static Rational[] evenPart(IntVector betas, Rational[] logarithm) {
    Rational[] weighted = new Rational[logarithm.length];
    Rational[] even = new Rational[logarithm.length];
    even[0] = Rational.ONE;
    for (int k = 1; k < even.length; k++) {
      BigInteger powerSum = BigInteger.ZERO;
      for (int i = 0; i < betas.length(); i++) {
        powerSum = powerSum.add(betas.get(i).pow(2 * k));
      }
      weighted[k] = logarithm[k].multiply(Rational.of(powerSum));
      Rational sum = Rational.ZERO;
      for (int i = 1; i <= k; i++) {
        sum = sum.add(weighted[i].multiply(even[k - i]));
      }
      even[k] = sum.divide(Rational.of(k));
    }
    return even;
  }
}
