package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.PolytopeReader;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The cache lines of strided loops, whose unknowns cannot be eliminated one by one. */
class FootprintsTest {
  private static final int TRIALS = Integer.getInteger("trials", 8);
  private static final Ehrhart EHRHART = Ehrhart.create();

  @Test
  void chambersHaveThePlainCounts() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Random random = new Random(trial);
      int[] stride = random.ints(3, 2, 14).toArray();
      int line = 1 << random.nextInt(3);
      int depth = random.nextInt(3);
      int lead = random.nextBoolean() ? 100 : random.nextInt(4);
      boolean alsoPlain = trial % 4 == 3;
      String text =
          "[N, M] -> { [l] : (exists i, j, k : 0 <= i < N and 0 <= j < M and 0 <= k <= %d and j <= i + %d and l = floor((%di + %dj - %dk)/%d))%s }"
              .formatted(
                  depth,
                  lead,
                  stride[0],
                  stride[1],
                  stride[2],
                  line,
                  alsoPlain ? " or 0 <= l < N" : "");
      ParametricSum sum = family(lead < 100 ? text : text.replace(" and j <= i + 100", ""));
      for (int n = -1; n < 40; n += 1 + n / 8) {
        for (int m = 0; m < 40; m += 1 + m / 8) {
          Set<Integer> lines = new HashSet<>();
          for (int i = 0; i < n; i++) {
            for (int j = 0; j < m && j <= i + lead; j++) {
              for (int k = 0; k <= depth; k++) {
                lines.add(Math.floorDiv(stride[0] * i + stride[1] * j - stride[2] * k, line));
              }
            }
          }
          IntStream.range(0, alsoPlain ? n : 0).forEach(lines::add);
          Point at = Point.of(n, m);
          assertThat(QuantifiersTest.valueIn(sum.integerChambers(), at))
              .as("%s at %s", text, at)
              .isEqualTo(Rational.of(lines.size()));
          if (n == 12 && m == 10) {
            assertThat(sum.at(at)).as("%s at %s", text, at).isEqualTo(Rational.of(lines.size()));
          }
        }
      }
    }
  }

  @Test
  void theSumsOfFourCoinsAreCountedWhateverTheirSize() {
    int[] coins = {47, 59, 71, 86};
    BitSet payable = new BitSet();
    payable.set(0);
    // From the product of the first two on, every amount can be paid.
    int beyond = coins[0] * coins[1];
    for (int n = 0; n <= beyond; n++) {
      for (int coin : payable.get(n) ? coins : new int[0]) {
        payable.set(n + coin);
      }
    }
    int gaps = beyond - payable.get(0, beyond).cardinality();
    ParametricSum sum =
        family(
            "[N] -> { [n] : n < N and exists a, b, c, d : a, b, c, d >= 0 and n = 47a + 59b + 71c + 86d }");
    assertThat(sum.at(Point.of(1_000_000_000_000L)))
        .isEqualTo(Rational.of(1_000_000_000_000L - gaps));
  }

  @Test
  void aFormulaIsRebuiltFromItsTables() {
    // The sums 6i + 5j + 13k leave no gap of four, except next to their ends.
    List<Chamber> chambers =
        family(
                "[N] -> { [l] : N >= 2 and exists i, j, k : 0 <= i, j, k < N and l = floor((6i + 5j + 13k)/4) }")
            .integerChambers();
    assertThat(chambers).hasSize(1);
    assertThat(chambers.get(0).finitePart().operands()).hasSize(2);
    assertThat(chambers.get(0).at(Point.of(1000))).contains(Rational.of(6 * 1000 - 6));
  }

  private static ParametricSum family(String text) {
    return EHRHART.sum(
        PolytopeReader.create().parse(text).get(0).parametric().orElseThrow(), Weight.ONE);
  }
}
