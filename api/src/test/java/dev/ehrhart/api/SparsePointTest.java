package dev.ehrhart.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SparsePointTest {
  @Test
  void aSparsePointBehavesLikeItsDenseTwin() {
    Random random = new Random(1);
    for (int dimension : List.of(1, 100, 200, 3000)) {
      long[] entries = new long[dimension];
      Map<Integer, Rational> given = new HashMap<>();
      for (int place : random.ints(5, 0, dimension).toArray()) {
        entries[place] = random.nextInt(5) - 2L;
        given.put(place, Rational.of(entries[place]));
      }
      Point sparse = Point.sparse(dimension, given);
      Point dense = Point.of(entries);
      Point other = Point.of(random.longs(dimension, -3, 4).toArray());
      assertThat(sparse)
          .isEqualTo(dense)
          .hasSameHashCodeAs(dense)
          .isEqualByComparingTo(dense)
          .hasToString(dense.toString());
      assertThat(sparse.support()).isEqualTo(dense.support());
      assertThat(List.of(sparse.dot(other), other.dot(sparse))).containsOnly(dense.dot(other));
      assertThat(sparse.add(other)).isEqualTo(dense.add(other));
      for (Rational factor : List.of(Rational.ZERO, Rational.of(-2, 3))) {
        assertThat(sparse.scale(factor)).isEqualTo(dense.scale(factor));
      }
    }
  }
}
