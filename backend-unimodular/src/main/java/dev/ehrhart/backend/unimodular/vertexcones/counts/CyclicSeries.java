package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.util.Arrays;

/**
 * A power series in τ whose coefficients are polynomials in x modulo x^d − 1, over a prime field.
 * It stands for its values at all primitive d-th roots of unity at once, which need not be in the
 * field. Its values at the other roots mean nothing.
 *
 * <p>Dividing by 1 − x^k is a running sum in steps of k. That closes on each cycle once the cycle's
 * mean is taken off, which changes no value at a primitive root. So a factor costs O(d) additions.
 */
final class CyclicSeries {
  /** An entry is below 2^6 primes, and grows by one for each term. A word holds 2^13. */
  static final int MAX_TERMS = 1 << 12;

  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private long[][] rows = {};
  private long[] scratch = {};
  private int terms;
  private int order;
  private PrimeField field;
  private long inverseOrder;

  CyclicSeries(PrimeField field) {
    this.field = field;
  }

  /** Starts anew from a series without x, for the order d, given 1/d. */
  void start(PrimeField field, int order, long inverseOrder, long[] series, int terms) {
    this.field = field;
    this.order = order;
    this.inverseOrder = inverseOrder;
    this.terms = terms;
    if (rows.length < terms) {
      int known = rows.length;
      rows = Arrays.copyOf(rows, terms);
      Arrays.fill(rows, known, terms, new long[0]);
    }
    for (int r = 0; r < terms; r++) {
      rows[r] = rows[r].length < order ? new long[2 * Integer.highestOneBit(order - 1)] : rows[r];
      Arrays.fill(rows[r], 0, order, 0);
      rows[r][0] = series[r];
    }
    scratch = scratch.length < 2 * order ? new long[2 * rows[0].length] : scratch;
  }

  /** Divides by 1 − x^k·f(τ), where 0 &lt; k &lt; d, and f(0) = 1. */
  void divide(int k, long[] f) {
    int cycles = (int) Words.gcd(k, order);
    for (int r = 0; r < terms; r++) {
      CostModel.spend(CostModel.cyclicRow(order, r));
      for (int s = 1; s <= r; s++) {
        addMultiple(rows[r], k, rows[r - s], 0, order - k, f[s]);
        addMultiple(rows[r], 0, rows[r - s], order - k, k, f[s]);
      }
      if (cycles > 1) {
        center(rows[r], cycles);
      }
      long mean = cycles > 1 ? 0 : mean(rows[r]);
      lower(rows[r], k, mean);
      addUp(rows[r], 0, order, k, mean, 0);
    }
  }

  /** Clears the values at all other roots, after the last division. */
  void finish(int[] primeDivisors) {
    for (int prime : primeDivisors) {
      for (int r = 0; r < terms; r++) {
        center(rows[r], order / prime);
      }
    }
  }

  /** Returns 1/d times the sum, over the primitive roots, of x^m times the coefficient of τ^r. */
  long trace(int r, int m) {
    return rows[r][m == 0 ? 0 : order - m];
  }

  private void addMultiple(long[] row, int to, long[] other, int from, int count, long factor) {
    for (int i = 0; i < count; i++) {
      row[to + i] += field.multiply(other[from + i], factor);
    }
  }

  private void lower(long[] row, int count, long mean) {
    for (int i = 0; i < count; i++) {
      row[i] = field.shrink(row[i] - mean);
    }
  }

  /** The halves of the words are added apart, so that no sum overflows. */
  private long mean(long[] row) {
    long high = 0;
    long low = 0;
    for (int i = 0; i < order; i++) {
      high += row[i] >> Integer.SIZE;
      low += row[i] & LOW_HALF;
    }
    return field.multiply(field.multiply(high, field.of(LOW_HALF + 1)) + low, inverseOrder);
  }

  /** Takes its mean off each class of indices modulo a divisor of d. */
  private void center(long[] row, int classes) {
    long inverseLength = field.multiply(inverseOrder, field.of(classes));
    long shifted = field.multiply(inverseLength, field.of(LOW_HALF + 1));
    for (int first = 0; first < classes; first++) {
      long high = 0;
      long low = 0;
      for (int i = first; i < order; i += classes) {
        high += row[i] >> Integer.SIZE;
        low += row[i] & LOW_HALF;
      }
      long mean = field.multiply(high, shifted) + field.multiply(low, inverseLength);
      for (int i = first; i < order; i += classes) {
        row[i] -= mean;
      }
    }
  }

  /**
   * Solves y_i − y_(i−k) = a_i − mean in place, with indices modulo a size. The first k entries
   * must already lack the mean.
   *
   * <p>Following the cycles would miss the cache at each step. So the running sums go through the
   * array in order, as if the k values before it were 0. Those solve a system of the same kind
   * modulo k, as in Euclid's algorithm, and are added afterwards.
   *
   * @param free where the unused part of the scratch array starts
   */
  private void addUp(long[] a, int start, int size, int k, long mean, int free) {
    int end = start + size;
    for (int i = start + k; i < end; i++) {
      a[i] = field.shrink(a[i] + a[i - k] - mean);
    }
    int rest = size % k;
    if (rest == 0) {
      return;
    }
    // Now w_r − w_(r+rest) = a_(size−k+r). The shorter of two steps at least halves the size.
    if (2 * rest >= k) {
      System.arraycopy(a, end - k, scratch, free, k);
      addUp(scratch, free, k, k - rest, 0, free + k);
    } else {
      System.arraycopy(a, end - k, scratch, free + rest, k - rest);
      System.arraycopy(a, end - rest, scratch, free, rest);
      addUp(scratch, free, k, rest, 0, free + k);
    }
    for (int at = start; at < end; at += k) {
      add(a, at, 2 * rest >= k ? 1 : -1, scratch, free, Math.min(k, end - at));
    }
  }

  private static void add(long[] sum, int to, long sign, long[] terms, int from, int count) {
    for (int i = 0; i < count; i++) {
      sum[to + i] += sign * terms[from + i];
    }
  }
}
