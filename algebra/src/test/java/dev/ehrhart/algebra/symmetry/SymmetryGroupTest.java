package dev.ehrhart.algebra.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SymmetryGroupTest {
  @Test
  void cubesAndCrossPolytopesHaveTheSignedPermutations() {
    BigInteger order = BigInteger.ONE;
    for (int n = 1; n <= 20; n++) {
      order = order.multiply(BigInteger.valueOf(2L * n));
      List<IntVector> rays = new ArrayList<>();
      for (IntVector unit : IntVector.units(n)) {
        rays.add(unit.append(BigInteger.ONE));
        rays.add(unit.negate().append(BigInteger.ONE));
      }
      assertThat(SymmetryGroup.ofVertices(rays, true).order()).isEqualTo(order);
      assertThat(SymmetryGroup.ofFacets(rays).order()).isEqualTo(order);
    }
  }

  @Test
  void theOriginIsFixedOnRequest() {
    List<IntVector> square =
        List.of(
            IntVector.of(0, 0, 1),
            IntVector.of(0, 1, 1),
            IntVector.of(1, 0, 1),
            IntVector.of(1, 1, 1));
    assertThat(SymmetryGroup.ofVertices(square, false).order()).isEqualTo(8);
    assertThat(SymmetryGroup.ofVertices(square, true).order()).isEqualTo(2);
    assertThat(SymmetryGroup.ofVertices(square, true).leaders()).containsExactly(0, 1, 1, 3);
  }

  @Test
  void aLargeSimplexIsSearchedWithoutItsFactorialOfRationalSymmetries() {
    // The normalized volume is prime, and the weights 1, 2, …, 15, −121 have no common pattern.
    int n = 16;
    List<IntVector> rays = new ArrayList<>();
    for (IntVector unit : IntVector.units(n).subList(0, n - 1)) {
      rays.add(unit.append(BigInteger.ONE));
    }
    rays.add(IntVector.units(n + 1).get(n));
    rays.add(
        IntVector.generate(
            n + 1, i -> BigInteger.valueOf(i == n ? 1 : i == n - 1 ? 1_000_003 : i + 1)));
    assertThat(new Budget(1e9).attempt(() -> SymmetryGroup.ofVertices(rays, false).order()))
        .contains(BigInteger.ONE);
  }

  @Test
  void theOrderIsThatOfAPlainSearchThroughAllPermutations() {
    Random random = new Random(1);
    int onlyRational = 0;
    int symmetric = 0;
    for (int round = 0; round < 400; round++) {
      int n = 1 + random.nextInt(4);
      Set<IntVector> distinct = new LinkedHashSet<>();
      int size = n + 1 + random.nextInt(3);
      int bound = 2 + random.nextInt(3);
      int height = 1 + random.nextInt(2);
      for (int i = 0; i < size; i++) {
        distinct.add(
            IntVector.generate(
                    n + 1, k -> BigInteger.valueOf(k == n ? height : random.nextInt(bound)))
                .primitive());
      }
      List<IntVector> rays = List.copyOf(distinct);
      if (Tableau.independent(rays).length == n + 1) {
        int[] counts = new int[2];
        permute(rays, new ArrayList<>(), counts);
        assertThat(SymmetryGroup.ofVertices(rays, false).order())
            .as("%s", rays)
            .isEqualTo(counts[1]);
        onlyRational += counts[0] > counts[1] ? 1 : 0;
        symmetric += counts[1] > 1 ? 1 : 0;
      }
    }
    assertThat(onlyRational).isGreaterThan(20);
    assertThat(symmetric).isGreaterThan(50);
  }

  /** Counts the permutations that are affine over the rationals, and over the integers. */
  private static void permute(List<IntVector> rays, List<IntVector> images, int[] counts) {
    int length = rays.get(0).length();
    if (images.size() < rays.size()) {
      for (IntVector ray : rays) {
        if (!images.contains(ray)
            && ray.get(length - 1).equals(rays.get(images.size()).get(length - 1))) {
          images.add(ray);
          permute(rays, images, counts);
          images.remove(images.size() - 1);
        }
      }
      return;
    }
    // The map is linear if both matrices have one row space, and integral if they have one row
    // lattice.
    List<IntVector> before = List.of(IntVector.transpose(rays.toArray(new IntVector[0]), length));
    List<IntVector> both = new ArrayList<>(before);
    both.addAll(List.of(IntVector.transpose(images.toArray(new IntVector[0]), length)));
    Tableau coordinates = Tableau.of(both, rays.size());
    if (coordinates.rank() == length) {
      counts[0]++;
      counts[1] +=
          coordinates.rows().stream()
                  .allMatch(row -> row.centered(coordinates.denominator()).isZero())
              ? 1
              : 0;
    }
  }
}
