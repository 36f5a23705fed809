package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The terms C_k^n/(G_k·Π e_i) of a volume. Their sum is kept as one fraction for each prime, so
 * that no term needs an inverse, and the primes are the inner loop, so that products overlap.
 */
final class VolumeTerms implements LawrenceSum {

  // The products for the power and for the sum, in a typical dimension.
  private static final int FURTHER_PRODUCTS = 10;
  private static final int LIMB_BITS = 60;

  private final PrimeField[] fields;
  private final int dimension;
  private final long[] numerators;
  private final long[] denominators;
  private final long[] top;
  private final long[] bottom;
  private final long[] wide;
  private final long[] bases;

  VolumeTerms(PrimeField[] fields, int dimension) {
    this.fields = fields;
    this.dimension = dimension;
    numerators = new long[fields.length];
    denominators = new long[fields.length];
    top = new long[fields.length];
    bottom = new long[fields.length];
    wide = new long[fields.length];
    bases = new long[fields.length];
    for (int i = 0; i < fields.length; i++) {
      denominators[i] = fields[i].one();
      bases[i] = fields[i].of(1L << LIMB_BITS);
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
    load(bottom, g, row);
    load(top, c, row);
    for (int i = 0; i < fields.length; i++) {
      bottom[i] = fields[i].of(bottom[i]);
      top[i] = fields[i].reduce(top[i]);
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

  /** Finds a word for an entry modulo each prime. A division for each would cost ten times more. */
  private void load(long[] words, IntVector vector, int index) {
    if (vector.isSmall()) {
      Arrays.fill(words, vector.word(index));
      return;
    }
    BigInteger value = vector.get(index);
    int shift = value.bitLength() / LIMB_BITS * LIMB_BITS;
    Arrays.fill(words, value.shiftRight(shift).longValue());
    for (shift -= LIMB_BITS; shift >= 0; shift -= LIMB_BITS) {
      long limb = value.shiftRight(shift).longValue() & (1L << LIMB_BITS) - 1;
      for (int i = 0; i < words.length; i++) {
        words[i] = fields[i].multiply(words[i], bases[i]) + limb;
      }
    }
  }

  private void multiply(long[] products, IntVector factors, int index) {
    if (factors.isSmall()) {
      long factor = factors.word(index);
      for (int i = 0; i < products.length; i++) {
        products[i] = fields[i].multiply(products[i], factor);
      }
    } else {
      load(wide, factors, index);
      for (int i = 0; i < products.length; i++) {
        products[i] = fields[i].multiply(products[i], wide[i]);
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
