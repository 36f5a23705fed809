package dev.ehrhart.algebra.cones;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The packed walk against its plain twin, which pivots whole tableaux. */
class PackedWalkTest {
  @Property(seed = "1", tries = 150)
  void itMeetsTheSimplicesOfTheTree(@ForAll long seed) {
    Random random = new Random(seed);
    int rank = 2 + random.nextInt(5);
    int bound = 1 + random.nextInt(6);
    // Even entries put many twos into the determinants.
    int factor = 1 << random.nextInt(3);
    long offset = random.nextInt(1000);
    List<IntVector> vectors = new ArrayList<>();
    for (int k = rank + random.nextInt(12); k > 0; k--) {
      long[] vector = random.longs(rank, 0, bound + 1L).map(x -> x * factor + offset).toArray();
      vector[rank - 1] = 1;
      vectors.add(IntVector.of(vector));
    }
    Assume.that(Tableau.independent(vectors).length == rank);
    PlacingTree tree = new PlacingTree(vectors, IntVector.units(rank).subList(0, rank - 1));
    int columns = tree.columns().size();
    int width = PackedWalk.width(tree.columns());
    assertThat(width).isPositive();
    int cut = random.nextInt(tree.size());
    List<String> plain = new ArrayList<>(List.of(describe(tree.root())));
    for (Tableau child : tree.children(tree.root(), cut + 1, tree.size())) {
      tree.subtree(child).forEach(simplex -> plain.add(describe(simplex)));
    }
    List<String> packed = new ArrayList<>();
    PackedWalk walk = new PackedWalk(tree, tree.root(), cut, columns, width);
    do {
      packed.add(
          walk.determinant()
              + " "
              + walk.removed()
              + " "
              + walk.unpack(IntStream.range(0, columns).toArray()).rows());
    } while (walk.advance());
    assertThat(packed).containsExactlyInAnyOrderElementsOf(plain);
  }

  @Example
  void aLaneHoldsADeterminantThatMeetsHadamardsBound() {
    // Four corners of a cube of side 2, whose determinant is 16.
    List<IntVector> corners =
        List.of(
            IntVector.of(1, 1, 1, 1),
            IntVector.of(1, -1, -1, 1),
            IntVector.of(-1, 1, -1, 1),
            IntVector.of(-1, -1, 1, 1));
    assertThat(PackedWalk.width(corners)).isEqualTo(6);
  }

  @Example
  void longDeterminantsHaveNoWidth() {
    assertThat(
            PackedWalk.width(
                List.of(
                    IntVector.of(0, 0, 1),
                    IntVector.of(1 << 15, 0, 1),
                    IntVector.of(0, 1 << 15, 1))))
        .isZero();
    assertThat(PackedWalk.width(List.of(IntVector.of(0, 1), IntVector.of(1L << 61, 1)))).isZero();
  }

  private static String describe(Tableau simplex) {
    long removed = 0;
    for (int row = 0; row < simplex.rank(); row++) {
      removed |= PlacingTree.isRemoved(simplex, row) ? 1L << row : 0;
    }
    return simplex.denominator().word() + " " + removed + " " + simplex.rows();
  }
}
