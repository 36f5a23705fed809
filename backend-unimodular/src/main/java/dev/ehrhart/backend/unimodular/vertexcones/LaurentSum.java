package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.backend.unimodular.costs.CostModel;

/**
 * The generating function of one vertex's cones at each phase, modulo one prime, as the
 * coefficients of τ^−n, …, τ^0.
 *
 * <p>With β_j = c·ray_j, a cone adds sign·(−1)^n/Π β_j · E(τ²) · Σ_x e^(τ(c·x − Σ β_j/2)), over the
 * points x of its parallelepiped, where E is the even part of the Todd series. All sums share one
 * running denominator, so a vertex needs a single inversion. A cone costs O(n²) multiplications for
 * each phase, and each point O(n).
 */
final class LaurentSum {
  private final Specialization at;
  private final PrimeField field;
  private final int n;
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

  LaurentSum(Specialization at, int dimension, int phases, int maxIndex) {
    this.at = at;
    field = at.field;
    n = dimension;
    numerators = new long[phases][n + 1];
    denominator = field.one();
    steps = new long[n];
    even = new long[n / 2 + 1];
    squares = new long[n];
    powers = new long[n];
    logarithm = new long[n / 2 + 1];
    moments = new long[n + 1];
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
    long corner = shift;
    for (int j = 0; j < n; j++) {
      corner +=
          ceilings.bits() <= 1
              ? steps[j] * ceilings.word(j)
              : field.multiply(steps[j], field.of(ceilings, j));
    }
    corner = field.reduce(corner);
    if (points == 1) {
      moments[0] = field.one();
      for (int k = 1; k <= n; k++) {
        moments[k] = field.multiply(moments[k / 2], k == 1 ? corner : moments[k - k / 2]);
      }
    } else {
      sumPowers(corner, excess, points);
    }
    for (int k = 2; k <= n; k++) {
      moments[k] = field.multiply(moments[k], at.inverseFactorials[k]);
    }
    long[] numerator = numerators[phase];
    for (int k = 0; k <= n; k++) {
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

  /** Returns the vertex's term at each dilation: the constant term after moving by q·ρ. */
  long[] values(IntVector ray, int[] phaseOf, long[] turns) {
    long scale = field.invert(denominator);
    long slope = at.along(ray);
    long[] factors = new long[n + 1];
    for (int k = 0; k <= n; k++, scale = field.multiply(scale, slope)) {
      factors[n - k] = field.multiply(scale, at.inverseFactorials[k]);
    }
    for (long[] numerator : numerators) {
      for (int k = 0; k <= n; k++) {
        numerator[k] = field.multiply(numerator[k], factors[k]);
      }
    }
    long[] values = new long[turns.length];
    for (int k = 0; k <= n; k++) {
      CostModel.spend(CostModel.HORNER_STEP * values.length);
      for (int s = 0; s < values.length; s++) {
        values[s] = field.multiply(values[s], turns[s]) + numerators[phaseOf[s]][k];
      }
    }
    for (int s = 0; s < values.length; s++) {
      values[s] = field.residue(values[s]);
    }
    return values;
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
    for (int k = 2; k <= n; k++) {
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
