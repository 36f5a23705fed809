package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.spi.Budget;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One sum over the roots of unity of some order, for counts that have the same blocks and so share
 * their series.
 *
 * @param known the length of the beginnings that lie side by side in the lanes. Their continuations
 *     are a tree, in which a series is extended once for all necklaces below it
 */
record Pass(List<Coefficient> counts, int order, int primes, int known, double seconds)
    implements Serializable {
  /** The series of so many points stay in the second cache. */
  static final int WIDTH = 384;

  // Each prime is just below 2^50.
  private static final double BITS_PER_PRIME = 49.99;
  // More counts in one pass would hardly save anything.
  private static final int MOST_COUNTS = 48;

  /** A count with what is needed to price it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Priced(Coefficient count, int bits, double[] products) {}

  /**
   * Splits counts with the same blocks into the cheapest runs. Small margins need fewer roots and
   * fewer primes.
   */
  static List<Pass> of(List<Coefficient> given) {
    List<Priced> counts =
        given.stream()
            .sorted(Comparator.comparingInt(Coefficient::highestMargin))
            .map(count -> new Priced(count, count.bits(), products(count)))
            .toList();
    Pass[] last = new Pass[counts.size() + 1];
    double[] seconds = new double[counts.size() + 1];
    for (int end = 1; end <= counts.size(); end++) {
      Coefficient top = counts.get(end - 1).count;
      int order = top.highestMargin() + 1;
      double[] nodes = Necklaces.beginnings(top.margins().size(), order);
      for (int start = end - 1; start >= Math.max(0, end - MOST_COUNTS); start--) {
        Pass pass = cheapest(counts.subList(start, end), order, nodes);
        if (start == end - 1 || seconds[start] + pass.seconds < seconds[end]) {
          seconds[end] = seconds[start] + pass.seconds;
          last[end] = pass;
        }
      }
    }
    List<Pass> passes = new ArrayList<>();
    for (int end = counts.size(); end > 0; end -= last[end].counts.size()) {
      passes.add(last[end]);
    }
    return passes;
  }

  int length() {
    return counts.get(0).margins().size();
  }

  List<Block> blocks() {
    return counts.get(0).blocks();
  }

  int degree(int block) {
    return counts.stream().mapToInt(count -> count.degree(block)).max().orElseThrow();
  }

  /** Returns the memory of one thread. */
  double bytes() {
    double series =
        IntStream.range(0, blocks().size()).mapToDouble(block -> degree(block) + 1).sum();
    double states = counts.stream().mapToDouble(count -> Assignments.states(count.margins())).sum();
    return (series * (length() - known + 1) + states) * WIDTH * Double.BYTES;
  }

  /** Returns the products that one count needs for itself, at a node of each level. */
  private static double[] products(Coefficient count) {
    Budget.spend((long) (Budget.STEPS_PER_POLL * Assignments.states(count.margins())));
    double[] products =
        new Assignments(count.margins())
            .steps.stream().mapToDouble(steps -> 1.5 * steps.size()).toArray();
    for (Coefficient.Factor factor : count.factors()) {
      products[products.length - 1] +=
          Words.bits(factor.exponent()) + Integer.bitCount(factor.exponent()) - 1;
    }
    return products;
  }

  private static Pass cheapest(List<Priced> run, int order, double[] nodes) {
    List<Coefficient> counts = run.stream().map(Priced::count).toList();
    int primes =
        (int)
            Math.ceil(
                (run.stream().mapToInt(Priced::bits).max().orElseThrow() + 1) / BITS_PER_PRIME);
    Pass best = new Pass(counts, order, primes, nodes.length, Double.POSITIVE_INFINITY);
    double[] products = new double[nodes.length];
    run.forEach(each -> Arrays.setAll(products, level -> products[level] + each.products[level]));
    for (int block = 0; block < best.blocks().size(); block++) {
      int degree = best.degree(block);
      for (Block.Variable each : best.blocks().get(block).variables()) {
        products[each.level()] +=
            (degree + CostModel.PRODUCTS_PER_ROOT) * (each.most() == Block.UNBOUNDED ? 1 : 2);
      }
    }
    Budget.spend((long) Budget.STEPS_PER_POLL * (run.size() + nodes.length));
    double below = 0;
    double above = Arrays.stream(products).sum();
    for (int known = nodes.length; known > 0; known--) {
      // A state is a last residue and a widest gap, in some variants.
      double states = known == nodes.length ? 1 : 2.0 * order * order;
      double lanes = Math.max(1, Math.min(WIDTH, nodes[known - 1] / states));
      double seconds =
          primes
              * (CostModel.SECONDS_PER_FIELD
                  + (above * nodes[known - 1] + below)
                      * CostModel.SECONDS_PER_LANE
                      * (1 + CostModel.LANES_PER_LOOP / lanes));
      best = seconds < best.seconds ? new Pass(counts, order, primes, known, seconds) : best;
      below += products[known - 1] * nodes[known - 1];
      above -= products[known - 1];
    }
    return best;
  }
}
