package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Apex;
import dev.ehrhart.backend.unimodular.vertexcones.cones.SignedCone;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Specialization;
import java.util.Arrays;

/**
 * Adds cones that are given by their normals, as sums over their characters (Brion and Vergne), one
 * {@link GaloisOrbit} at a time.
 *
 * <p>The lattice points with a_j·x ≥ m_j have the generating function 1/D · Σ_k Π_j
 * (ζ^k_j·e^(τβ_j))^m_j/(1 − ζ^k_j·e^(τβ_j)). The sum over an orbit is a trace, which a {@link
 * CyclicSeries} gives for all m at once, modulo any prime. An orbit of order d with q poles reaches
 * only the last q + 1 coefficients of a count, and costs O(n·d·(q + 1)²).
 */
final class TracedLeaves {
  private final int n;
  private final int order;
  private final LaurentSum[][] sums;
  // For each sum and phase, what the characters add to the trivial one.
  private final long[][][][] added;
  private final CyclicSeries cyclic;
  private final long[] series;
  private final long[] logarithm;

  /** Takes the sums of each prime. */
  TracedLeaves(int dimension, int order, int phases, LaurentSum[][] sums) {
    n = dimension;
    this.order = order;
    this.sums = sums;
    added = new long[sums.length][sums[0].length][phases][order + 1];
    cyclic = new CyclicSeries(sums[0][0].at.field);
    series = new long[order + 1];
    logarithm = new long[order + 1];
  }

  /** Adds a dual cone, which the apex faces, at every phase. */
  void add(SignedCone cone, Apex apex) {
    long size = cone.determinant().word();
    IntVector[] ceilings = new IntVector[added[0][0].length];
    Arrays.setAll(ceilings, apex::ceilings);
    long[] inverseSizes = new long[sums.length];
    for (int p = 0; p < sums.length; p++) {
      inverseSizes[p] = sums[p][0].inverse(size);
      for (LaurentSum sum : sums[p]) {
        sum.begin(cone, inverseSizes[p]);
      }
    }
    int first = order + 1;
    if (size > 1) {
      for (GaloisOrbit orbit : GaloisOrbit.of(Cosets.of(cone.inverse(), 0))) {
        add(orbit, ceilings, size / orbit.order(), inverseSizes);
        first = Math.min(first, n - orbit.poles());
      }
    }
    for (int p = 0; p < sums.length; p++) {
      for (int i = 0; i < sums[p].length; i++) {
        for (int phase = 0; phase < ceilings.length; phase++) {
          sums[p][i].addDual(phase, ceilings[phase], added[p][i][phase], first);
          Arrays.fill(added[p][i][phase], first, order + 1, 0);
        }
      }
    }
  }

  private void add(GaloisOrbit orbit, IntVector[] ceilings, long index, long[] inverseSizes) {
    int[] turns = new int[ceilings.length];
    Arrays.setAll(turns, phase -> turn(orbit, ceilings[phase]));
    int[] primeDivisors = GaloisOrbit.primeDivisors(orbit.order());
    int first = n - orbit.poles();
    int terms = order + 1 - first;
    for (int p = 0; p < sums.length; p++) {
      PrimeField field = sums[p][0].at.field;
      long inverseOrder = field.multiply(inverseSizes[p], field.of(index));
      for (int i = 0; i < sums[p].length; i++) {
        // The constant term does not depend on the direction.
        if (i == 0 || terms > 1) {
          expand(orbit, sums[p][i], inverseOrder, terms);
          cyclic.finish(primeDivisors);
        }
        long lead = lead(orbit, sums[p][i]);
        for (int phase = 0; phase < turns.length; phase++) {
          long[] more = added[p][i][phase];
          for (int r = 0; r < terms; r++) {
            more[first + r] =
                field.shrink(more[first + r] + field.multiply(lead, cyclic.trace(r, turns[phase])));
          }
        }
      }
    }
  }

  private static int turn(GaloisOrbit orbit, IntVector ceilings) {
    long turn = 0;
    for (int j = 0; j < ceilings.length(); j++) {
      turn += orbit.exponents()[j] * ceilings.mod(j, orbit.order());
    }
    return (int) (turn % orbit.order());
  }

  /** Each factor without a pole lacks the −1/β_j that the sum has taken out. */
  private long lead(GaloisOrbit orbit, LaurentSum sum) {
    PrimeField field = sum.at.field;
    long lead = field.multiply(sum.scale(), field.of(orbit.order()));
    for (int j = 0; j < n; j++) {
      lead = orbit.exponents()[j] == 0 ? lead : field.multiply(lead, -sum.steps()[j]);
    }
    return lead;
  }

  private void expand(GaloisOrbit orbit, LaurentSum sum, long inverseOrder, int terms) {
    PrimeField field = sum.at.field;
    expandWithoutRoots(orbit, sum, terms);
    cyclic.start(field, orbit.order(), inverseOrder, series, terms);
    for (int j = 0; j < n; j++) {
      if (orbit.exponents()[j] != 0) {
        for (int r = 1; r < terms; r++) {
          series[r] =
              field.multiply(field.multiply(series[r - 1], sum.steps()[j]), sum.at.inverses[r]);
        }
        cyclic.divide(orbit.exponents()[j], series);
      }
    }
  }

  /** Multiplies the even part of the Todd series of each pole, and e^(τβ_j/2) for each other j. */
  private void expandWithoutRoots(GaloisOrbit orbit, LaurentSum sum, int terms) {
    Specialization at = sum.at;
    PrimeField field = at.field;
    Arrays.fill(logarithm, 0, terms, 0);
    for (int j = 0; j < n && terms > 1; j++) {
      long beta = sum.steps()[j];
      if (orbit.exponents()[j] != 0) {
        logarithm[1] += field.multiply(beta, at.inverses[2]);
        continue;
      }
      long square = field.multiply(beta, beta);
      long power = square;
      for (int r = 2; r < terms; r += 2, power = field.multiply(power, square)) {
        logarithm[r] += field.multiply(2 * power, at.weightedLogarithm[r / 2]);
      }
    }
    // S = exp(f) satisfies r·S_r = Σ_i i·f_i·S_(r−i).
    series[0] = field.one();
    for (int r = 1; r < terms; r++) {
      series[r] = field.multiply(field.dot(logarithm, 1, series, r - 1, -1, r), at.inverses[r]);
    }
  }
}
