package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.internal.Budget;
import java.math.BigInteger;
import java.util.List;

/**
 * The generating function of one vertex's cones at each phase, modulo one prime, as the
 * coefficients of τ^−n, …, τ^m, for a weight of degree m along one of its directions.
 *
 * <p>With β_j = c·ray_j, a cone adds sign·(−1)^n/Π β_j · E(τ²) · Σ_x e^(τ(c·x − Σ β_j/2)), over the
 * points x of its parallelepiped, where E is the even part of the Todd series. All sums share one
 * running denominator, so a vertex needs a single inversion. A cone costs O((n + m)²)
 * multiplications for each phase, and each point O(n + m).
 */
final class LaurentSum {
  private final Specialization at;
  private final PrimeField field;
  private final int n;
  private final int order;
  // The direction's entry for the height, and the height at each phase.
  private final long lift;
  private final long[] heights;
  private final long[][] numerators;
  private long denominator;

  // The current cone: Π β_j, each β_j/D, −Σ β_j/2, and E times the sign and the old denominator.
  private long product;
  private final long[] steps;
  private long shift;
  private final long[] even;

  private final long[] squares;
  private final long[] powers;
  private final long[] logarithm;
  private final long[] moments;
  private final long[] exponents;
  private final long[] running;

  LaurentSum(
      Specialization base, WeightPowers weight, IntVector moved, long[] heights, int maxIndex) {
    at = base.shifted(moved);
    field = at.field;
    n = weight.dimension;
    order = weight.order();
    lift = field.of(moved, n);
    this.heights = heights;
    numerators = new long[heights.length][order + 1];
    denominator = field.one();
    steps = new long[n];
    even = new long[order / 2 + 1];
    squares = new long[n];
    powers = new long[n];
    logarithm = new long[order / 2 + 1];
    moments = new long[order + 1];
    exponents = new long[maxIndex];
    running = new long[maxIndex];
  }

  /** Starts a primal cone. Each phase must then be added once. */
  void begin(SignedCone cone) {
    long inverseIndex = at.inverses[(int) cone.determinant().word()];
    long sum = 0;
    product = field.one();
    for (int j = 0; j < n; j++) {
      long beta = at.along(cone.generators[j]);
      sum += beta;
      product = field.multiply(product, beta);
      steps[j] = field.multiply(beta, inverseIndex);
      squares[j] = field.multiply(beta, beta);
    }
    shift = field.multiply(-sum, at.inverses[2]);
    even[0] = (cone.sign() > 0) == (n % 2 == 0) ? denominator : -denominator;
    denominator = field.multiply(denominator, product);
    System.arraycopy(squares, 0, powers, 0, n);
    for (int k = 1; k < even.length; k++) {
      logarithm[k] =
          field.multiply(
              k == 1 ? total(powers, n) : raise(powers, squares, n), at.weightedLogarithm[k]);
      // E = exp(f) satisfies k·E_k = Σ_i i·f_i·E_(k−i).
      long convolution = 0;
      for (int i = 1; i <= k; i++) {
        convolution += field.multiply(logarithm[i], even[k - i]);
      }
      even[k] = field.multiply(convolution, at.inverses[k]);
    }
  }

  /**
   * Adds the cone at one phase.
   *
   * @param ceilings the least value of each facet's form
   * @param excess for each point, how far each form lies above that value
   */
  void add(int phase, IntVector ceilings, long[] excess, int points) {
    long corner = shift + field.multiply(lift, heights[phase]);
    for (int j = 0; j < n; j++) {
      corner +=
          ceilings.bits() <= 1
              ? steps[j] * ceilings.word(j)
              : field.multiply(steps[j], field.of(ceilings, j));
    }
    corner = field.reduce(corner);
    if (points == 1) {
      moments[0] = field.one();
      for (int k = 1; k <= order; k++) {
        moments[k] = field.multiply(moments[k / 2], k == 1 ? corner : moments[k - k / 2]);
      }
    } else {
      sumPowers(corner, excess, points);
    }
    for (int k = 2; k <= order; k++) {
      moments[k] = field.multiply(moments[k], at.inverseFactorials[k]);
    }
    long[] numerator = numerators[phase];
    for (int k = 0; k <= order; k++) {
      long sum = field.multiply(numerator[k], product);
      for (int i = 0; 2 * i <= k; i++) {
        sum += field.multiply(even[i], moments[k - 2 * i]);
      }
      numerator[k] = sum;
    }
  }

  /** Tells whether the direction was orthogonal to some ray, so that the sum is useless. */
  boolean isDegenerate() {
    return field.residue(denominator) == 0;
  }

  /**
   * Ends the sum, and returns for each phase Σ_M w_M·[τ^M] after moving by q·ρ, as a polynomial in
   * q with the highest power first.
   *
   * @param climb by how much the height rises with q
   */
  long[][] polynomials(IntVector ray, long climb, List<BigInteger> w) {
    int m = order - n;
    long[] weights = new long[m + 1];
    for (int i = 0; i <= m; i++) {
      weights[i] = field.of(w.get(m - i));
    }
    long scale = field.invert(denominator);
    long slope = at.along(ray) + field.multiply(lift, climb);
    long[] factors = new long[order + 1];
    for (int k = 0; k <= order; k++, scale = field.multiply(scale, slope)) {
      factors[order - k] = field.multiply(scale, at.inverseFactorials[k]);
    }
    for (long[] numerator : numerators) {
      Budget.spend((long) order * m);
      for (int k = order; k >= 0; k--) {
        long sum = 0;
        for (int i = Math.min(k, m); i >= 0; i--) {
          sum += field.multiply(numerator[k - i], weights[i]);
        }
        numerator[k] = field.multiply(sum, factors[k]);
      }
    }
    return numerators;
  }

  private void sumPowers(long corner, long[] excess, int points) {
    for (int x = 0; x < points; x++) {
      // The excesses of a point add up to less than 2^SPARE_BITS.
      long sum = corner;
      for (int j = 0; j < n; j++) {
        sum += steps[j] * excess[x * n + j];
      }
      exponents[x] = field.reduce(sum);
    }
    System.arraycopy(exponents, 0, running, 0, points);
    moments[0] = field.of(points);
    moments[1] = field.reduce(total(running, points));
    for (int k = 2; k <= order; k++) {
      moments[k] = raise(running, exponents, points);
    }
  }

  /** Multiplies each power by its base once more, and returns their sum. */
  private long raise(long[] powers, long[] bases, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      powers[i] = field.multiply(powers[i], bases[i]);
      sum += powers[i];
    }
    return sum;
  }

  private static long total(long[] terms, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += terms[i];
    }
    return sum;
  }
}
