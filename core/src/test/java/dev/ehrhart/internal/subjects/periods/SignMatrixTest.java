package dev.ehrhart.internal.subjects.periods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What is recognised, against all minors and against matrices that are built from trees. */
class SignMatrixTest {
  @Test
  void aSmallMatrixIsRecognisedJustIfItsMinorsAllowIt() {
    Random random = new Random(1);
    int[] outcomes = new int[3];
    for (int draw = 0; draw < 6000; draw++) {
      int[][] matrix = network(random, 3 + random.nextInt(4), 3 + random.nextInt(5));
      for (int changes = random.nextInt(4); changes > 0; changes--) {
        matrix[random.nextInt(matrix.length)][random.nextInt(matrix[0].length)] =
            random.nextInt(3) - 1;
      }
      int proved = denominator(matrix);
      int[][] minors = minors(matrix);
      boolean unimodular =
          Arrays.stream(minors)
              .flatMapToInt(Arrays::stream)
              .allMatch(minor -> Math.abs(minor) <= 1);
      outcomes[proved]++;
      // The least unimodular matrices that no tree explains have ten rows and columns in all.
      if (proved == 1 || matrix.length + matrix[0].length < 10) {
        assertThat(proved == 1).as(Arrays.deepToString(matrix)).isEqualTo(unimodular);
      }
      assertThat(proved == 0 || clearsInverses(proved, minors))
          .as(Arrays.deepToString(matrix))
          .isTrue();
    }
    assertThat(Arrays.stream(outcomes).min().orElseThrow()).isGreaterThan(200);
  }

  @Test
  void aDenseMatrixIsTakenForANetworkOnlyIfItIsUnimodular() {
    Random random = new Random(2);
    for (int draw = 0; draw < 20_000; draw++) {
      int[][] matrix = new int[4 + random.nextInt(2)][4 + random.nextInt(3)];
      for (int[] row : matrix) {
        Arrays.setAll(row, j -> random.nextInt(2));
      }
      if (denominator(matrix) == 1) {
        assertThat(clearsInverses(1, minors(matrix))).as(Arrays.deepToString(matrix)).isTrue();
      }
    }
  }

  @Test
  void everyNetworkMatrixAndItsTransposeAreRecognised() {
    Random random = new Random(3);
    for (int draw = 0; draw < 300; draw++) {
      int[][] matrix = network(random, 5 + random.nextInt(30), 5 + random.nextInt(60));
      int[][] transposed = new int[matrix[0].length][];
      Arrays.setAll(transposed, j -> Arrays.stream(matrix).mapToInt(row -> row[j]).toArray());
      assertThat(denominator(matrix)).isEqualTo(1);
      assertThat(denominator(transposed)).isEqualTo(1);
    }
  }

  @Test
  void theFanoPlaneHasNoProof() {
    assertThat(denominator(new int[][] {{1, 1, 0, 1}, {1, 0, 1, 1}, {0, 1, 1, 1}})).isZero();
  }

  /** Returns the proven denominator for right sides of 1, or 0. */
  private static int denominator(int[][] matrix) {
    List<Constraint> rows = new ArrayList<>();
    for (int[] row : matrix) {
      rows.add(
          Constraint.atMost(Point.of(Arrays.stream(row).asLongStream().toArray()), Rational.ONE));
    }
    return ScaledBlocks.unit(SparseRow.of(Constraints.of(matrix[0].length, rows)), matrix[0].length)
        .map(unit -> unit.denominator().intValueExact())
        .orElse(0);
  }

  /** Each column is a path in a random tree, whose edge i joins node i + 1 to an earlier one. */
  private static int[][] network(Random random, int edges, int paths) {
    int[] parents = new int[edges];
    int reach = 1 + random.nextInt(edges);
    Arrays.setAll(parents, i -> i - random.nextInt(Math.min(i + 1, reach)));
    int[][] matrix = new int[edges][paths];
    for (int j = 0; j < paths; j++) {
      for (int sign : new int[] {1, -1}) {
        for (int node = random.nextInt(edges + 1); node > 0; node = parents[node - 1]) {
          matrix[node - 1][j] += node % 2 == 0 ? sign : -sign;
        }
      }
    }
    Collections.shuffle(Arrays.asList(matrix), random);
    return matrix;
  }

  /** Returns the minors by the bit sets of their rows and columns, each by Laplace's expansion. */
  private static int[][] minors(int[][] matrix) {
    int[][] minors = new int[1 << matrix.length][1 << matrix[0].length];
    minors[0][0] = 1;
    for (int rows = 1; rows < minors.length; rows++) {
      int[] first = matrix[Integer.numberOfTrailingZeros(rows)];
      for (int columns = 1; columns < minors[0].length; columns++) {
        for (int j = 0, sign = 1; j < first.length; j++) {
          if ((columns >> j & 1) == 1) {
            minors[rows][columns] +=
                sign * first[j] * minors[rows & (rows - 1)][columns ^ (1 << j)];
            sign = -sign;
          }
        }
      }
    }
    return minors;
  }

  /** An entry of an inverse is a cofactor over the determinant. */
  private static boolean clearsInverses(int factor, int[][] minors) {
    for (int rows = 1; rows < minors.length; rows++) {
      for (int columns = 1; columns < minors[0].length; columns++) {
        for (int i = rows; i > 0 && minors[rows][columns] != 0; i &= i - 1) {
          for (int j = columns; j > 0; j &= j - 1) {
            int cofactor =
                minors[rows ^ Integer.lowestOneBit(i)][columns ^ Integer.lowestOneBit(j)];
            if (factor * cofactor % minors[rows][columns] != 0) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }
}
