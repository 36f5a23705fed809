package dev.ehrhart.internal.coefficients;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.CoefficientBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The paper's formula: c_k = Σ_j h_j·s_(n−k)(x_1, …, x_n)/(n!·d^k), where s is an elementary
 * symmetric polynomial and x_l = l − j − r/d, with j starting at 1 for the interior. A piece costs
 * O(n³) operations.
 */
public final class SymmetricBuilder implements CoefficientBuilder {
  public SymmetricBuilder() {}

  @Override
  public String name() {
    return "symmetric";
  }

  @Override
  public Function<List<BigInteger>, List<Polynomial>> prepare(
      int dimension, Rational period, Region region) {
    List<Polynomial[]> symmetric = new ArrayList<>();
    for (int j = 0; j <= dimension; j++) {
      symmetric.add(elementary(dimension, period, region == Region.INTERIOR ? j + 1 : j));
    }
    Rational factorial = Rational.of(Rationals.factorial(dimension));
    return counts -> {
      List<Polynomial> coefficients = new ArrayList<>();
      for (int k = 0; k <= dimension; k++) {
        Polynomial sum = Polynomial.of();
        for (int j = 0; j <= dimension; j++) {
          sum = sum.add(symmetric.get(j)[dimension - k].scale(Rational.of(counts.get(j))));
        }
        coefficients.add(sum.scale(factorial.multiply(period.pow(k)).inverse()));
      }
      return coefficients;
    };
  }

  /** Returns s_0, …, s_n of the x_l, as polynomials in r. */
  private static Polynomial[] elementary(int n, Rational period, int j) {
    Polynomial[] s = new Polynomial[n + 1];
    Arrays.fill(s, Polynomial.of());
    s[0] = Polynomial.of(Rational.ONE);
    for (int l = 1; l <= n; l++) {
      CancelledException.throwIfInterrupted();
      Polynomial x = Polynomial.of(Rational.of((long) l - j), period.inverse().negate());
      for (int m = l; m > 0; m--) {
        s[m] = s[m].add(s[m - 1].multiply(x));
      }
    }
    return s;
  }
}
