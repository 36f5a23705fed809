package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.vectors.IntVector;
import java.math.BigInteger;
import java.util.List;

/**
 * What one unimodular cone adds to a coefficient: Σ_μ w_μ·Π_l B_μl(f_l)/μ_l! over a denominator,
 * with the Bernoulli polynomials B and the fractional parts f_l = {−t·s_l}.
 *
 * @param slopes the s_l, times the denominator of the apex
 * @param exponents the μ
 * @param weights the w_μ
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record BernoulliTerm(
    IntVector slopes, int[][] exponents, List<BigInteger> weights, BigInteger denominator) {
  /** Returns Σ_μ w_μ·Π_l factors[l][μ_l]. */
  BigInteger sum(BigInteger[][] factors) {
    BigInteger sum = BigInteger.ZERO;
    for (int m = 0; m < exponents.length; m++) {
      BigInteger product = weights.get(m);
      for (int l = 0; l < factors.length; l++) {
        product = product.multiply(factors[l][exponents[m][l]]);
      }
      sum = sum.add(product);
    }
    return sum;
  }
}
