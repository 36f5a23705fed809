package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The terms C_k^n/(G_k·Π e_i) of a volume. Their sum is kept as one fraction for each prime, so
 * that no term needs an inverse, and the primes are the inner loop, so that products overlap.
 */
final class VolumeTerms implements LawrenceSum {

  // The products for the power and for the sum, in a typical dimension.
  private static final int FURTHER_PRODUCTS = 10;

  private final PrimeField[] fields;
  private final int dimension;
  private final long[] numerators;
  private final long[] denominators;
  private final long[] top;
  private final long[] bottom;

  VolumeTerms(PrimeField[] fields, int dimension) {
    this.fields = fields;
    this.dimension = dimension;
    numerators = new long[fields.length];
    denominators = new long[fields.length];
    top = new long[fields.length];
    bottom = new long[fields.length];
    for (int i = 0; i < fields.length; i++) {
      denominators[i] = fields[i].one();
    }
  }

  /** Returns what a term costs for each prime. */
  static long steps(int dimension) {
    return (long) dimension + FURTHER_PRODUCTS;
  }

  @Override
  public void add(Tableau simplex, int row, IntVector g, IntVector c) {
    Budget.spend(fields.length * steps(dimension));
    IntVector edges = LawrenceSum.edges(simplex, row, g, c);
    // With n factors above and below as plain integers, Montgomery's powers of 2^64 cancel.
    for (int i = 0; i < fields.length; i++) {
      bottom[i] = fields[i].of(g, row);
      top[i] = plain(fields[i], c, row);
    }
    for (int k = 0; k <= dimension; k++) {
      if (k != row) {
        multiply(bottom, edges, k);
      }
    }
    for (int bit = Integer.highestOneBit(dimension) >> 1; bit > 0; bit >>= 1) {
      square(top);
      if ((dimension & bit) != 0) {
        multiply(top, c, row);
      }
    }
    addFraction();
  }

  @Override
  public long @Nullable [] remainders() {
    long[] remainders = new long[fields.length];
    for (int i = 0; i < fields.length; i++) {
      PrimeField field = fields[i];
      if (field.residue(denominators[i]) == 0) {
        return null;
      }
      remainders[i] = field.residue(field.multiply(numerators[i], field.invert(denominators[i])));
    }
    return remainders;
  }

  private static long plain(PrimeField field, IntVector vector, int index) {
    return vector.isSmall() ? field.reduce(vector.word(index)) : vector.mod(index, field.prime());
  }

  private void multiply(long[] products, IntVector factors, int index) {
    if (factors.isSmall()) {
      long factor = factors.word(index);
      for (int i = 0; i < products.length; i++) {
        products[i] = fields[i].multiply(products[i], factor);
      }
    } else {
      for (int i = 0; i < products.length; i++) {
        products[i] = fields[i].multiply(products[i], plain(fields[i], factors, index));
      }
    }
  }

  private void square(long[] products) {
    for (int i = 0; i < products.length; i++) {
      products[i] = fields[i].multiply(products[i], products[i]);
    }
  }

  private void addFraction() {
    for (int i = 0; i < fields.length; i++) {
      PrimeField field = fields[i];
      numerators[i] =
          field.multiply(numerators[i], bottom[i]) + field.multiply(denominators[i], top[i]);
      denominators[i] = field.multiply(denominators[i], bottom[i]);
    }
  }
}
