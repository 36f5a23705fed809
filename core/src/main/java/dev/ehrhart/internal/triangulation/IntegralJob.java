package dev.ehrhart.internal.triangulation;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.volumes.PlacingJob;
import dev.ehrhart.spi.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adds up, modulo some primes, the determinant of each simplex over the heights of its vertices,
 * times the {@link Integrand#pair} of its series.
 */
final class IntegralJob extends PlacingJob {
  private static final long serialVersionUID = 1L;
  static final String SUM = "integral";

  private final Integrand integrand;
  private final IntVector[] values;
  private final int[] primes;

  /**
   * Takes the tree of some rays that span the space.
   *
   * @param values for each ray, the values of the weight's forms on it and then its height
   * @param primes the numbers of primes that divide no height, as in {@link PrimeField#largest}
   */
  IntegralJob(PlacingTree tree, int cut, Integrand integrand, IntVector[] values, int[] primes) {
    super(tree, cut);
    this.integrand = integrand;
    this.values = values;
    this.primes = primes;
  }

  @Override
  public Tally run(int[] basis) {
    List<Sum> sums = new ArrayList<>();
    for (int prime : primes) {
      sums.add(new Sum(PrimeField.largest(prime)));
    }
    walk(
        basis,
        simplex -> {
          for (Sum sum : sums) {
            sum.add(simplex);
          }
        });
    long[] remainders = new long[primes.length];
    for (int i = 0; i < remainders.length; i++) {
      PrimeField field = sums.get(i).field;
      remainders[i] = field.residue(integrand.pair(field, sums.get(i).total));
    }
    return Tally.empty().add(SUM, remainders);
  }

  @Override
  public String phase() {
    return "integral";
  }

  @Override
  public String subject() {
    return "moments 1 " + tree + integrand + Arrays.toString(values) + Arrays.toString(primes);
  }

  @Override
  public IntegralJob withSplit(String split) {
    return new IntegralJob(tree, Integer.parseInt(split), integrand, values, primes);
  }

  /** The sum of the series modulo one prime. */
  private final class Sum {
    final PrimeField field;
    final long[] total = integrand.series(0);
    // For each column that has been met, the forms at its vertex and then 1/height.
    private final long[][] vertices = new long[values.length][];

    Sum(PrimeField field) {
      this.field = field;
    }

    void add(Tableau simplex) {
      long[] series = integrand.series(field.of(simplex.denominator().value()));
      for (int row = 0; row < simplex.rank(); row++) {
        long[] vertex = vertex(simplex.basic(row));
        series[0] = field.multiply(series[0], vertex[vertex.length - 1]);
      }
      for (int row = 0; row < simplex.rank(); row++) {
        integrand.divide(field, series, vertex(simplex.basic(row)));
      }
      integrand.accumulate(field, total, series);
    }

    private long[] vertex(int column) {
      if (vertices[column] == null) {
        IntVector ray = values[tree.originalIndex(column)];
        long[] vertex = new long[ray.length()];
        int last = vertex.length - 1;
        vertex[last] = field.invert(field.of(ray, last));
        for (int form = 0; form < last; form++) {
          vertex[form] = field.multiply(field.of(ray, form), vertex[last]);
        }
        vertices[column] = vertex;
      }
      return vertices[column];
    }
  }
}
