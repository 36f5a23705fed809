package dev.ehrhart.internal.coefficients;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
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
 * Expands f(x) = Σ_j h_j·C(x/d + n − j − s, n) in integers, and then f(t − r) by the binomial
 * theorem. A piece costs O(n²) operations.
 */
public final class BinomialBuilder implements CoefficientBuilder {
  public BinomialBuilder() {}

  @Override
  public String name() {
    return "binomial";
  }

  @Override
  public Function<List<BigInteger>, List<Polynomial>> prepare(
      int dimension, Rational period, Region region) {
    IntVector[] expansions = new IntVector[dimension + 1];
    for (int j = 0; j <= dimension; j++) {
      expansions[j] = risingProduct(dimension, j + (region == Region.INTERIOR ? 1 : 0));
    }
    IntVector[] byPower = IntVector.transpose(expansions, dimension + 1);
    // factors[m][i] turns n!·d^m·f_m into the coefficient of r^i·t^(m − i).
    Rational[][] factors = new Rational[dimension + 1][];
    for (int m = 0; m <= dimension; m++) {
      CancelledException.throwIfInterrupted();
      Rational scale = period.pow(-m).divide(Rational.of(Rationals.factorial(dimension)));
      factors[m] = new Rational[m + 1];
      for (int i = 0; i <= m; i++) {
        factors[m][i] =
            (i % 2 == 0 ? scale : scale.negate())
                .multiply(Rational.of(Rationals.binomial(BigInteger.valueOf(m), i)));
      }
    }
    return counts -> {
      IntVector scaled = IntVector.generate(dimension + 1, counts::get).dots(byPower);
      Rational[] f = new Rational[dimension + 1];
      for (int m = 0; m <= dimension; m++) {
        f[m] = Rational.of(scaled.get(m));
      }
      List<Polynomial> coefficients = new ArrayList<>(dimension + 1);
      for (int k = 0; k <= dimension; k++) {
        CancelledException.throwIfInterrupted();
        Rational[] row = new Rational[dimension + 1 - k];
        for (int i = 0; i < row.length; i++) {
          row[i] = f[k + i].multiply(factors[k + i][i]);
        }
        coefficients.add(Polynomial.of(row));
      }
      return coefficients;
    };
  }

  /** Returns the coefficients of (q − shift + 1)…(q − shift + n) as a polynomial in q. */
  private static IntVector risingProduct(int n, int shift) {
    BigInteger[] product = new BigInteger[n + 1];
    Arrays.fill(product, BigInteger.ZERO);
    product[0] = BigInteger.ONE;
    for (int i = 1; i <= n; i++) {
      CancelledException.throwIfInterrupted();
      BigInteger constant = BigInteger.valueOf((long) i - shift);
      for (int m = i; m >= 0; m--) {
        product[m] = product[m].multiply(constant).add(m > 0 ? product[m - 1] : BigInteger.ZERO);
      }
    }
    return IntVector.generate(n + 1, m -> product[m]);
  }
}
