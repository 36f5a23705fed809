package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.Heights;
import dev.ehrhart.algebra.volumes.PlacingJob;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Finds a denominator for the sum of the terms C_k^n/(G_k·Π e_i) of a {@link LawrenceJob}.
 *
 * <p>Each e_i is an integer form in the direction, and the sum does not depend on that. By Gauss's
 * lemma, only the content of a form can then reach the sum's denominator. The tree carries two
 * directions, and the content divides the gcd of the form's two values. A weight brings more powers
 * of G_k, and ratios of two values of one form.
 */
final class DenominatorJob extends PlacingJob {
  private static final long serialVersionUID = 1L;
  // Apart, the two factors take far fewer values than their product.
  private static final String HEIGHT = "height ";
  private static final String EDGES = "edges ";

  private final String carried;

  /** Takes a text that determines the carried columns. */
  DenominatorJob(PlacingTree tree, int cut, String carried) {
    super(tree, cut);
    this.carried = carried;
  }

  /**
   * Returns the denominator for a weight of some degree, unless both directions are normal to some
   * edge.
   */
  static Optional<BigInteger> denominator(Tally tally, int degree) {
    return tally.get(EDGES + 0).isEmpty()
        ? Optional.of(
            Heights.in(tally, HEIGHT)
                .commonMultiple(1, degree)
                .multiply(Heights.in(tally, EDGES).commonMultiple(1, 0)))
        : Optional.empty();
  }

  @Override
  public Tally run(int[] basis) {
    Heights heights = new Heights();
    Heights edges = new Heights();
    walk(basis, simplex -> add(simplex, heights, edges));
    return edges.addTo(heights.addTo(Tally.empty(), HEIGHT), EDGES);
  }

  private void add(Tableau simplex, Heights heights, Heights edges) {
    IntVector g = simplex.column(tree.size());
    IntVector first = simplex.column(tree.size() + 1);
    IntVector second = simplex.column(tree.size() + 2);
    for (int row = 0; row < simplex.rank(); row++) {
      if (LawrenceJob.hasTerm(tree, simplex, row, g)) {
        Budget.spend(CostModel.STEPS_PER_ROW_OF_A_DENOMINATOR * simplex.rank());
        heights.add(g.get(row), 1);
        edges.add(
            contents(
                LawrenceSum.edges(simplex, row, g, first),
                LawrenceSum.edges(simplex, row, g, second),
                row),
            1);
      }
    }
  }

  private static BigInteger contents(IntVector a, IntVector b, int without) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < a.length(); i++) {
      if (i != without) {
        BigInteger gcd =
            a.isSmall() && b.isSmall()
                ? BigInteger.valueOf(Words.gcd(a.word(i), b.word(i)))
                : a.get(i).gcd(b.get(i));
        product = gcd.equals(BigInteger.ONE) ? product : product.multiply(gcd);
      }
    }
    return product;
  }

  @Override
  public String phase() {
    return "denominator";
  }

  @Override
  public String subject() {
    return "Lawrence's denominator 1 " + tree + carried;
  }

  @Override
  public DenominatorJob withSplit(String split) {
    return new DenominatorJob(tree, Integer.parseInt(split), carried);
  }
}
