package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.Integrand;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The terms of an integral. With U = C + ξ·L for the columns L of the weight's forms, the part of
 * degree m in (U_k/G_k)^m·U_k^n/(G_k·Π e_i(U)) adds up to the series that {@link Integrand}
 * expects.
 */
final class IntegralTerms implements LawrenceSum {
  private final PrimeField[] fields;
  private final Integrand integrand;
  private final int firstForm;
  private final long[][] totals;
  private boolean vanished;

  /** Takes the column of the height, which the direction and the forms follow. */
  IntegralTerms(PrimeField[] fields, Integrand integrand, int heightColumn) {
    this.fields = fields;
    this.integrand = integrand;
    firstForm = heightColumn + 2;
    totals = new long[fields.length][];
    Arrays.setAll(totals, i -> integrand.series(0));
  }

  @Override
  public void add(Tableau simplex, int row, IntVector g, IntVector c) {
    IntVector edges = LawrenceSum.edges(simplex, row, g, c);
    IntVector[] slopes = new IntVector[integrand.forms().size()];
    for (int form = 0; form < slopes.length; form++) {
      slopes[form] = LawrenceSum.edges(simplex, row, g, simplex.column(firstForm + form));
    }
    IntVector[] byEdge = IntVector.transpose(slopes, simplex.rank());
    IntVector vertex = simplex.row(row).slice(firstForm, firstForm + slopes.length);
    for (int i = 0; i < fields.length && !vanished; i++) {
      PrimeField field = fields[i];
      long[] factors = elements(field, edges, field.one());
      factors[row] = field.of(g, row);
      long[] series = integrand.series(invertAll(field, factors));
      long value = field.of(c, row);
      long[] values = elements(field, vertex, field.one());
      for (int k = 0; k < factors.length; k++) {
        if (k != row) {
          integrand.divide(field, series, elements(field, byEdge[k], -factors[k]));
          integrand.multiply(field, series, value, values);
        }
      }
      value = field.multiply(value, factors[row]);
      values = elements(field, vertex, factors[row]);
      for (int degree = 0; degree <= integrand.degree(); degree++) {
        if (degree > 0) {
          integrand.multiply(field, series, value, values);
        }
        integrand.accumulate(field, totals[i], series, degree);
      }
    }
  }

  @Override
  public long @Nullable [] remainders() {
    long[] remainders = new long[fields.length];
    Arrays.setAll(remainders, i -> fields[i].residue(integrand.pair(fields[i], totals[i])));
    return vanished ? null : remainders;
  }

  private static long[] elements(PrimeField field, IntVector vector, long factor) {
    long[] elements = new long[vector.length()];
    for (int k = 0; k < elements.length; k++) {
      elements[k] = field.multiply(field.of(vector, k), factor);
    }
    return elements;
  }

  /** Inverts each factor with one inversion in all, and returns the product of the inverses. */
  private long invertAll(PrimeField field, long[] factors) {
    long[] before = new long[factors.length];
    long product = field.one();
    for (int k = 0; k < factors.length; k++) {
      before[k] = product;
      product = field.multiply(product, factors[k]);
    }
    if (field.residue(product) == 0) {
      vanished = true;
      return 0;
    }
    long all = field.invert(product);
    long rest = all;
    for (int k = factors.length - 1; k >= 0; k--) {
      long inverse = field.multiply(rest, before[k]);
      rest = field.multiply(rest, factors[k]);
      factors[k] = inverse;
    }
    return all;
  }
}
