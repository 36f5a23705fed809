package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.numbers.PowerSeries;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numerators of cones' generating functions, added up by their denominators.
 *
 * <p>A cone whose rays have the levels w_j has the series histogram(z)/Π (1 − z^(w_j)). Cones with
 * the same label and the same w_j in any order share a histogram, under the key "label w_1 … w_n".
 */
final class Histograms {
  /** The longest histogram. */
  static final int MAX_LEVELS = 1 << 27;

  // Measured on one core, for each coordinate.
  private static final double SECONDS_PER_POINT = 0.1e-9;
  private static final double SECONDS_PER_SMALL_POINT = 3e-9;

  private final Map<Kind, long[]> sums = new HashMap<>();

  /** What a key stands for. The labels are the caller's. */
  static final class Kind {
    final String label;
    final int[] weights;

    private Kind(String label, int[] weights) {
      this.label = label;
      this.weights = weights;
    }

    static Kind parse(String key) {
      String[] words = key.split(" ", -1);
      int[] weights = new int[words.length - 1];
      for (int j = 0; j < weights.length; j++) {
        weights[j] = Integer.parseInt(words[j + 1]);
      }
      return new Kind(words[0], weights);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Kind that
          && label.equals(that.label)
          && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
      return 31 * label.hashCode() + Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
      StringBuilder key = new StringBuilder(label);
      for (int weight : weights) {
        key.append(' ').append(weight);
      }
      return key.toString();
    }
  }

  /** Estimates the walk through a parallelepiped. */
  static double estimateSeconds(double points, int rank) {
    return points >= (double) Words.MODULUS_BOUND
        ? Double.POSITIVE_INFINITY
        : rank
            * (points * SECONDS_PER_POINT
                + Math.min(points, 12 * Math.sqrt(points)) * SECONDS_PER_SMALL_POINT);
  }

  /** Adds one share of the points of a half-open cone whose rays have these positive levels. */
  void add(String label, Cosets cosets, IntVector levels, boolean[] removed, int part, int parts) {
    int[] weights = new int[levels.length()];
    long total = 0;
    for (int j = 0; j < weights.length; j++) {
      weights[j] = levels.isSmall() ? (int) Math.min(levels.word(j), MAX_LEVELS) : MAX_LEVELS;
      total += weights[j];
    }
    requireLength((double) total);
    int[] sorted = weights.clone();
    Arrays.sort(sorted);
    Kind kind = new Kind(label, sorted);
    long[] histogram = sums.get(kind);
    if (histogram == null) {
      histogram = new long[(int) total + 1];
      sums.put(kind, histogram);
    }
    LevelWalk.add(cosets, weights, removed, part, parts, histogram);
  }

  static void requireLength(double levels) {
    if (levels >= MAX_LEVELS) {
      throw new LimitExceededException(
          "a cone has more levels than the limit of " + MAX_LEVELS + " for parallelepipeds");
    }
  }

  Tally toTally() {
    Tally tally = Tally.empty();
    for (Map.Entry<Kind, long[]> sum : sums.entrySet()) {
      tally.add(sum.getKey().toString(), sum.getValue());
    }
    return tally;
  }

  /** Returns the first coefficients of numerator/Π (1 − z^(w_j)). */
  static List<BigInteger> expand(List<BigInteger> numerator, int[] weights, int length) {
    List<BigInteger> series =
        new ArrayList<>(numerator.subList(0, Math.min(length, numerator.size())));
    series.addAll(Collections.nCopies(length - series.size(), BigInteger.ZERO));
    for (int weight : weights) {
      PowerSeries.divide(series, weight);
    }
    return series;
  }
}
