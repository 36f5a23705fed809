package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.numbers.PowerSeries;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The numerators of cones' generating functions, added up by their denominators.
 *
 * <p>A cone whose rays have the heights w_j has the series histogram(z)/Π (1 − z^(w_j)). Cones with
 * the same event and the same w_j in any order share a histogram.
 */
final class Histograms {
  /** The longest histogram, which takes a gibibyte. */
  static final int MAX_HEIGHTS = 1 << 27;

  private final Map<HistogramKey, long[]> sums = new HashMap<>();

  /** Adds one share of the points of a half-open cone whose rays have these positive heights. */
  void add(Event event, Cosets cosets, IntVector heights, boolean[] removed, int part, int parts) {
    int[] weights = new int[heights.length()];
    long total = 0;
    for (int j = 0; j < weights.length; j++) {
      weights[j] = heights.isSmall() ? (int) Math.min(heights.word(j), MAX_HEIGHTS) : MAX_HEIGHTS;
      total += weights[j];
    }
    requireLength((double) total);
    HistogramKey key = new HistogramKey(event, weights);
    long[] histogram = sums.get(key);
    if (histogram == null) {
      // It is cleared, copied into a tally and added up, at about a step for each entry.
      Budget.spend(total);
      histogram = new long[(int) total + 1];
      sums.put(key, histogram);
    }
    HeightWalk.add(cosets, weights, removed, part, parts, histogram);
  }

  static void requireLength(double heights) {
    if (heights >= MAX_HEIGHTS) {
      throw new LimitExceededException(
          "a cone has more heights than the limit of " + MAX_HEIGHTS + " for parallelepipeds");
    }
  }

  Tally toTally() {
    Tally tally = Tally.empty();
    for (Map.Entry<HistogramKey, long[]> sum : sums.entrySet()) {
      tally.add(sum.getKey().encode(), sum.getValue());
    }
    return tally;
  }

  /** Returns the first coefficients of numerator/Π (1 − z^(w_j)). */
  static List<BigInteger> expand(List<BigInteger> numerator, int[] weights, int length) {
    CostModel.spend(CostModel.SERIES_TERM * length * weights.length);
    List<BigInteger> series =
        new ArrayList<>(numerator.subList(0, Math.min(length, numerator.size())));
    series.addAll(Collections.nCopies(length - series.size(), BigInteger.ZERO));
    for (int weight : weights) {
      PowerSeries.divide(series, weight);
    }
    return series;
  }
}
