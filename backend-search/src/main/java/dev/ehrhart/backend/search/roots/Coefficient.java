package dev.ehrhart.backend.search.roots;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A count as the coefficient of z^margins in a product, with one factor for each block: the
 * coefficient of y^degree in that block's series. For n × n tables with the line sum t, it is that
 * of (z_1 … z_n)^t in h_t(z)^n.
 *
 * @param margins in ascending order, since the product is symmetric
 * @param blocks the distinct ones
 */
record Coefficient(List<Integer> margins, List<Block> blocks, List<Factor> factors)
    implements Serializable {
  /** So many blocks of one kind have this right side. */
  record Factor(int block, int degree, int exponent) implements Serializable {}

  int highestMargin() {
    return margins.get(margins.size() - 1);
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
