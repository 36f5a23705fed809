package dev.ehrhart.backend.search.roots;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A count as the coefficient of z^margins in a product, with one factor for each block: the
 * coefficient of y^degree in that block's series. For n × n tables with the line sum t, it is that
 * of (z_1 … z_n)^t in h_t(z)^n.
 *
 * @param margins in ascending order, since the product is symmetric
 * @param blocks the distinct ones
 * @param factors those of each block by ascending degree
 */
record Coefficient(List<Integer> margins, List<Block> blocks, List<Factor> factors)
    implements Serializable {
  /** So many blocks of one kind have this right side. */
  record Factor(int block, int degree, int exponent) implements Serializable {}

  int highestMargin() {
    return margins.get(margins.size() - 1);
  }

  /**
   * Tells whether the product is symmetric. A permutation may exchange its factors, as it does the
   * lines of a table without a diagonal. One swap and one rotation generate all permutations.
   */
  boolean isSymmetric() {
    return isKeptByRotating(Math.min(2, margins.size())) && isKeptByRotating(margins.size());
  }

  private boolean isKeptByRotating(int few) {
    Map<Block, List<Integer>> powers = new HashMap<>();
    for (Block block : blocks) {
      powers.put(block, new ArrayList<>());
    }
    for (Factor factor : factors) {
      Collections.addAll(
          Objects.requireNonNull(powers.get(blocks.get(factor.block))),
          factor.degree,
          factor.exponent);
    }
    for (Map.Entry<Block, List<Integer>> own : powers.entrySet()) {
      if (!own.getValue().equals(powers.get(own.getKey().rotated(few)))) {
        return false;
      }
    }
    return true;
  }

  int degree(int block) {
    return factors.stream()
        .filter(factor -> factor.block == block)
        .mapToInt(Factor::degree)
        .max()
        .orElseThrow();
  }

  /** Bounds the length of the count, by the solutions of the blocks on their own. */
  int bits() {
    List<BigInteger[]> solutions =
        IntStream.range(0, blocks.size())
            .mapToObj(i -> blocks.get(i).solutions(degree(i)))
            .toList();
    BigInteger product = BigInteger.ONE;
    BigInteger determined = BigInteger.ONE;
    for (Factor factor : factors) {
      BigInteger ways = solutions.get(factor.block)[factor.degree];
      product = product.multiply(ways.pow(factor.exponent));
      determined =
          blocks.get(factor.block).followsFromMargins() ? determined.max(ways) : determined;
    }
    return product.divide(determined).bitLength();
  }
}
