package dev.ehrhart.backend.search.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The ways to hand out some margins to the places of a tuple, one place after another. A state is
 * the multiset of the margins that were used, so equal margins make one chain, and n distinct ones
 * 2^n states.
 */
final class Assignments {
  /** Each state holds an array of lanes. */
  static final int MAX_STATES = 1 << 12;

  /** For each place, the steps that give it a margin. */
  final List<List<Step>> steps = new ArrayList<>();

  final int states;

  record Step(int from, int to, int margin) {}

  /** Takes margins that have at most {@link #MAX_STATES}. */
  Assignments(List<Integer> margins) {
    Map<Integer, Integer> counts = counts(margins);
    states = (int) states(margins);
    margins.forEach(margin -> steps.add(new ArrayList<>()));
    for (int state = 0; state < states; state++) {
      List<Step> own = new ArrayList<>();
      int used = 0;
      int unit = 1;
      for (Map.Entry<Integer, Integer> margin : counts.entrySet()) {
        int digit = state / unit % (margin.getValue() + 1);
        if (digit > 0) {
          own.add(new Step(state - unit, state, margin.getKey()));
        }
        used += digit;
        unit *= margin.getValue() + 1;
      }
      if (used > 0) {
        steps.get(used - 1).addAll(own);
      }
    }
  }

  static double states(List<Integer> margins) {
    double states = 1;
    for (int count : counts(margins).values()) {
      states *= count + 1;
    }
    return states;
  }

  /** Returns the number of permutations of the margins that give the same assignment. */
  static BigInteger symmetries(List<Integer> margins) {
    return counts(margins).values().stream()
        .flatMap(count -> IntStream.rangeClosed(1, count).mapToObj(BigInteger::valueOf))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private static Map<Integer, Integer> counts(List<Integer> margins) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int margin : margins) {
      counts.put(margin, counts.getOrDefault(margin, 0) + 1);
    }
    return counts;
  }
}
