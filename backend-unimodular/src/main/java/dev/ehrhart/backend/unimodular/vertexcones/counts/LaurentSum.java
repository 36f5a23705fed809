package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.backend.unimodular.vertexcones.cones.SignedCone;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Specialization;
import dev.ehrhart.spi.Budget;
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
  final Specialization at;
  private final PrimeField field;
  private final int n;
  final int order;
  // The direction's entry for the height, and the height at each phase.
  private final long lift;
  private final long[] heights;
  private final long[][] numerators;
  private long denominator;

  // The current cone: Π β_j, the steps, −Σ β_j/2, and E times the sign and the old denominator.
  private long product;
  private final long[] steps;
  private long shift;
  private final long[] even;
  private final long[] squares;
  private final long[] powers;
  private final long[] logarithm;
  // The last phase: the exponent of its corner, its Σ_x exponent^k/k!, and their product with E.
  private long corner;
  private final long[] moments;
  private final long[] term;

  LaurentSum(Specialization at, int dimension, int order, long lift, long[] heights) {
    this.at = at;
    field = at.field;
    n = dimension;
    this.order = order;
    this.lift = lift;
    this.heights = heights;
    numerators = new long[heights.length][];
    for (int phase = 0; phase < numerators.length; phase++) {
      numerators[phase] = new long[order + 1];
    }
    denominator = field.one();
    steps = new long[n];
    even = new long[order / 2 + 1];
    squares = new long[n];
    powers = new long[n];
    logarithm = new long[order / 2 + 1];
    moments = new long[order + 1];
    term = new long[order + 1];
  }

  /**
   * Starts a cone. Each phase must then be added once, in order. The rays of a dual cone are taken
   * to be the dual basis of its normals.
   *
   * @param inverseIndex 1/D
   */
  void begin(SignedCone cone, long inverseIndex) {
    long sum = 0;
    product = field.one();
    for (int j = 0; j < n; j++) {
      long along = at.along(cone.dual ? cone.inverse().row(j) : cone.generators[j]);
      steps[j] = field.multiply(along, inverseIndex);
      squares[j] = cone.dual ? steps[j] : along;
      sum += squares[j];
      product = field.multiply(product, squares[j]);
    }
    shift = field.multiply(-sum, at.inverses[2]);
    even[0] = (cone.sign() > 0) == (n % 2 == 0) ? denominator : -denominator;
    even[0] = cone.dual ? field.multiply(even[0], inverseIndex) : even[0];
    denominator = field.multiply(denominator, product);
    expandEven();
  }

  private void expandEven() {
    for (int k = 1; k < even.length; k++) {
      long powerSum =
          k == 1
              ? field.multiply(squares, squares, squares, n)
              : field.multiply(k == 2 ? squares : powers, squares, powers, n);
      // E = exp(f) satisfies k·E_k = Σ_i i·f_i·E_(k−i).
      logarithm[k] = field.multiply(powerSum, at.weightedLogarithm[k]);
      even[k] = field.multiply(field.dot(even, 0, logarithm, k, -1, k), at.inverses[k]);
    }
  }

  /** Returns by how much the exponent grows with each facet's form. For a dual cone that is β_j. */
  long[] steps() {
    return steps;
  }

  /** Returns 1/k. */
  long inverse(long k) {
    return at.inverse(k);
  }

  /** Returns Π β_j. */
  long product() {
    return product;
  }

  /** Returns the factor on the current cone's numerator. */
  long scale() {
    return even[0];
  }

  /**
   * Adds a primal cone at one phase.
   *
   * @param ceilings the least value of each facet's form
   */
  void add(int phase, IntVector ceilings, LeafPoints points) {
    corner = corner(phase, ceilings);
    points.sumPowers(field, corner, steps, moments);
    multiplyByEven();
    accumulate(numerators[phase]);
  }

  /**
   * Adds a dual cone at one phase.
   *
   * @param more what its characters add to E, from a first coefficient on
   */
  void addDual(int phase, IntVector ceilings, long[] more, int first) {
    long next = corner(phase, ceilings);
    // Seen from the apex, the corner is often the same at every phase.
    if (phase == 0 || (next - corner) % field.prime() != 0) {
      corner = next;
      LeafPoints.powers(field, corner, moments);
      multiplyByEven();
    }
    accumulate(numerators[phase]);
    for (int k = first; k <= order; k++) {
      numerators[phase][k] += field.dot(more, first, moments, k - first, -1, k - first + 1);
    }
  }

  /** Tells whether the direction was orthogonal to some ray, so that the sum is useless. */
  boolean isDegenerate() {
    return field.residue(denominator) == 0;
  }

  /** Returns by how much the exponent grows with q, if the apex moves by q·ρ and climbs so much. */
  long slope(IntVector ray, long climb) {
    return at.along(ray) + field.multiply(lift, climb);
  }

  /** Ends the sum of a weight: the coefficient of τ^0 becomes Σ_M w_M·[τ^M]. */
  void weigh(List<BigInteger> w) {
    int m = order - n;
    long[] weights = new long[m + 1];
    for (int i = 0; i <= m; i++) {
      weights[i] = field.of(w.get(m - i));
    }
    for (long[] numerator : numerators) {
      Budget.spend((long) order * m);
      for (int k = order; k >= 0; k--) {
        numerator[k] = field.dot(weights, 0, numerator, k, -1, Math.min(k, m) + 1);
      }
    }
  }

  /**
   * Adds, for each phase, the last coefficient of the sum times e^(τ·slope·q) to a polynomial in q,
   * whose highest power comes first.
   */
  void addTo(long[][] polynomials, long slope) {
    long scale = field.invert(denominator);
    for (int k = 0; k <= order; k++, scale = field.multiply(scale, slope)) {
      term[order - k] = field.multiply(scale, at.inverseFactorials[k]);
    }
    for (int phase = 0; phase < numerators.length; phase++) {
      long[] polynomial = polynomials[phase];
      long[] numerator = numerators[phase];
      for (int k = 0; k <= order; k++) {
        polynomial[k] = field.reduce(polynomial[k] + field.multiply(numerator[k], term[k]));
      }
    }
  }

  private long corner(int phase, IntVector ceilings) {
    return field.reduce(shift + field.multiply(lift, heights[phase]) + at.dot(steps, ceilings));
  }

  private void multiplyByEven() {
    field.multiply(moments, at.inverseFactorials, moments, order + 1);
    for (int k = 0; k <= order; k++) {
      term[k] = field.dot(even, 0, moments, k, -2, k / 2 + 1);
    }
  }

  private void accumulate(long[] numerator) {
    for (int k = 0; k <= order; k++) {
      numerator[k] = field.multiply(numerator[k], product) + term[k];
    }
  }
}
