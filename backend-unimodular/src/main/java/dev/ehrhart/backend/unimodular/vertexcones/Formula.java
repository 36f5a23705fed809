package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The closed form from unimodular cones, in exact rationals.
 *
 * <p>A cone with normals a_i and β_i = c·ray_i adds sign·[τ^0] e^(τp)/Π (1 − e^(τβ_i)), a
 * polynomial in p = Σ β_i·⌈t·a_i·v⌉. An open facet has 1 − ⌈−t·a_i·v⌉ in place of the ceiling.
 */
final class Formula {
  // Every cone is kept, so there is a limit.
  static final int MAX_CONES = 200_000;
  static final Splitter SPLITTER = new Splitter(1, 1);

  private Formula() {}

  private record Leaf(SignedCone cone, int vertex) {}

  static StepPolynomial of(Corners corners) {
    List<Leaf> leaves = new ArrayList<>();
    for (int v = 0; v < corners.size(); v++) {
      int vertex = v;
      corners
          .cone(vertex)
          .decompose(
              SPLITTER,
              0,
              0,
              1,
              cone -> {
                if (leaves.size() == MAX_CONES) {
                  throw new LimitExceededException(
                      "the formula has more terms than the limit of " + MAX_CONES);
                }
                leaves.add(new Leaf(cone, vertex));
              });
    }
    IntVector direction = direction(leaves, corners.dimension());
    Rational[] logarithm = Todd.weightedLogarithm(corners.dimension() / 2);
    Map<Map<Rational, BigInteger>, Polynomial> terms = new LinkedHashMap<>();
    for (Leaf leaf : leaves) {
      CancelledException.throwIfInterrupted();
      IntVector betas = direction.dots(leaf.cone.generators);
      IntVector slopes = leaf.cone.inverse.dots(corners.ray(leaf.vertex));
      Map<Rational, BigInteger> weights = new HashMap<>();
      Rational shift = Rational.ZERO;
      for (int i = 0; i < betas.length(); i++) {
        boolean open = leaf.cone.isOpen(i);
        Rational slope = Rational.of(slopes.get(i)).divide(corners.period(leaf.vertex));
        weights.merge(
            open ? slope.negate() : slope,
            open ? betas.get(i).negate() : betas.get(i),
            BigInteger::add);
        shift = shift.add(Rational.of(betas.get(i)).divide(Rational.of(open ? 2 : -2)));
      }
      weights
          .entrySet()
          .removeIf(step -> step.getKey().signum() == 0 || step.getValue().signum() == 0);
      Polynomial polynomial =
          polynomial(betas, shift, logarithm).scale(Rational.of(leaf.cone.sign));
      terms.merge(
          weights,
          weights.isEmpty() ? Polynomial.of(polynomial.coefficient(0)) : polynomial,
          Polynomial::add);
    }
    terms.values().removeIf(polynomial -> polynomial.degree() < 0);
    return StepPolynomial.of(
        terms.entrySet().stream()
            .map(term -> StepPolynomial.Term.of(term.getValue(), term.getKey()))
            .toList());
  }

  /**
   * Finds a direction that is orthogonal to no ray. Short ones come first, to keep the formula
   * short.
   */
  private static IntVector direction(List<Leaf> leaves, int dimension) {
    SplittableRandom random = new SplittableRandom(0);
    for (long range = 2; ; range += range / 8 + 1) {
      CancelledException.throwIfInterrupted();
      IntVector direction = IntVector.of(random.longs(dimension, 1, range).toArray());
      if (leaves.stream()
          .allMatch(
              leaf ->
                  Arrays.stream(leaf.cone.generators)
                      .allMatch(ray -> ray.dotSign(direction) != 0))) {
        return direction;
      }
    }
  }

  /** Returns (−1)^n/Π β_i · Σ_k E_k·(p + shift)^(n−2k)/(n − 2k)! as a polynomial in p. */
  private static Polynomial polynomial(IntVector betas, Rational shift, Rational[] logarithm) {
    int n = betas.length();
    Rational[] weighted = new Rational[logarithm.length];
    Rational[] even = new Rational[logarithm.length];
    even[0] = Rational.ONE;
    for (int i = 0; i < n; i++) {
      even[0] = even[0].divide(Rational.of(betas.get(i).negate()));
    }
    for (int k = 1; k < even.length; k++) {
      BigInteger powerSum = BigInteger.ZERO;
      for (int i = 0; i < n; i++) {
        powerSum = powerSum.add(betas.get(i).pow(2 * k));
      }
      weighted[k] = logarithm[k].multiply(Rational.of(powerSum));
      even[k] = Rational.ZERO;
      for (int i = 1; i <= k; i++) {
        even[k] = even[k].add(weighted[i].multiply(even[k - i]).divide(Rational.of(k)));
      }
    }
    Polynomial sum = Polynomial.of();
    for (int power = n; power >= 0; power--) {
      Rational coefficient =
          (n - power) % 2 == 0
              ? even[(n - power) / 2].divide(Rational.of(Rationals.factorial(power)))
              : Rational.ZERO;
      sum = sum.multiply(Polynomial.of(shift, Rational.ONE)).add(Polynomial.of(coefficient));
    }
    return sum;
  }
}
