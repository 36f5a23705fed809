package dev.ehrhart.algebra;

import dev.ehrhart.algebra.vectors.IntVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random integers and vectors, and a determinant that shares nothing with the pivots. */
final class Draws {
  private Draws() {}

  static BigInteger integer(Random random, int bits) {
    BigInteger size = new BigInteger(bits, random);
    return random.nextBoolean() ? size : size.negate();
  }

  static List<IntVector> vectors(Random random, int count, int length, int bits) {
    return IntStream.range(0, count)
        .mapToObj(k -> IntVector.generate(length, i -> integer(random, bits)))
        .toList();
  }

  /** Expands along the last column. */
  static BigInteger determinant(List<IntVector> rows) {
    BigInteger sum = rows.isEmpty() ? BigInteger.ONE : BigInteger.ZERO;
    int last = rows.size() - 1;
    for (int i = 0; i <= last; i++) {
      List<IntVector> others = new ArrayList<>(rows);
      BigInteger term = others.remove(i).get(last).multiply(determinant(others));
      sum = (last - i) % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }
}
