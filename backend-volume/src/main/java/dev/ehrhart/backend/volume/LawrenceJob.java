package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.Heights;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.volumes.PlacingJob;
import dev.ehrhart.algebra.volumes.Residues;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the terms of {@link LawrenceFormula} modulo some primes, and counts the heights of their
 * vertices.
 *
 * <p>The tree carries the height g, the direction c and then the forms of the weight. Let G and C
 * be the columns of g and c at a simplex whose facet opposite row k lies in the boundary. A pivot
 * on G_k would turn C_i into −e_i = (C_i·G_k − G_i·C_k)/D, and the term is C_k^n/(G_k·Π e_i). A
 * weight multiplies it by a series, in which c is replaced by c + ξ·l.
 */
final class LawrenceJob extends PlacingJob {
  private static final long serialVersionUID = 1L;
  private static final String SUM = "sum";
  private static final String VANISHED = "vanished";
  private static final String HEIGHT = "height ";

  private final @Nullable Integrand integrand;
  private final String carried;
  private final int firstPrime;
  private final int primeCount;

  /**
   * Takes a range of primes, numbered as in {@link PrimeField#largest}.
   *
   * @param carried a text that determines the carried columns
   */
  LawrenceJob(
      PlacingTree tree,
      int cut,
      @Nullable Integrand integrand,
      String carried,
      int firstPrime,
      int primeCount) {
    super(tree, cut);
    this.integrand = integrand;
    this.carried = carried;
    this.firstPrime = firstPrime;
    this.primeCount = primeCount;
  }

  /** Tells whether the facet opposite a row stands for a vertex, given the column of the height. */
  static boolean hasTerm(PlacingTree tree, Tableau simplex, int row, IntVector g) {
    return g.signum(row) > 0 && tree.isBoundary(simplex, row);
  }

  /** Returns the height of the primitive ray on which the forms of a boundary facet vanish. */
  static BigInteger height(PlacingTree tree, Tableau simplex, int row) {
    IntVector values = simplex.row(row);
    Divisor content = values.content();
    return content.word() == 1
        ? values.get(tree.size())
        : values.get(tree.size()).divide(content.value());
  }

  /** Returns the heights in the tally of the whole job. */
  static Heights heights(Tally tally) {
    return Heights.in(tally, HEIGHT);
  }

  /** Adds the sums in a tally to some residues, unless a denominator vanished modulo a prime. */
  boolean collect(Tally tally, Residues residues) {
    if (!tally.get(VANISHED).isEmpty()) {
      return false;
    }
    List<BigInteger> sums = tally.get(SUM);
    for (int i = 0; i < primeCount; i++) {
      residues.add(PrimeField.largest(firstPrime + i), sums.get(i));
    }
    return true;
  }

  @Override
  public Tally run(int[] basis) {
    PrimeField[] fields = new PrimeField[primeCount];
    for (int i = 0; i < primeCount; i++) {
      fields[i] = PrimeField.largest(firstPrime + i);
    }
    int dimension = basis.length - 1;
    LawrenceSum sum =
        integrand == null
            ? new VolumeTerms(fields, dimension)
            : new IntegralTerms(fields, integrand, tree.size());
    Heights heights = new Heights();
    walk(basis, simplex -> add(simplex, sum, heights));
    Tally tally = heights.addTo(Tally.empty(), HEIGHT);
    long[] remainders = sum.remainders();
    return remainders == null ? tally.add(VANISHED, 1) : tally.add(SUM, remainders);
  }

  private void add(Tableau simplex, LawrenceSum sum, Heights heights) {
    IntVector g = simplex.column(tree.size());
    IntVector c = simplex.column(tree.size() + 1);
    for (int row = 0; row < simplex.rank(); row++) {
      if (hasTerm(tree, simplex, row, g)) {
        heights.add(height(tree, simplex, row), 1);
        Budget.spend(CostModel.STEPS_PER_ROW_OF_A_TERM * simplex.rank());
        sum.add(simplex, row, g, c);
      }
    }
  }

  @Override
  public String phase() {
    return integrand == null ? "volume" : "integral";
  }

  @Override
  public String subject() {
    return "Lawrence 1 " + tree + carried + " " + integrand + " " + firstPrime + " " + primeCount;
  }

  @Override
  public LawrenceJob withSplit(String split) {
    return new LawrenceJob(
        tree, Integer.parseInt(split), integrand, carried, firstPrime, primeCount);
  }
}
