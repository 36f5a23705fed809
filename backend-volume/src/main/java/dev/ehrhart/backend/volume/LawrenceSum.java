package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import org.jspecify.annotations.Nullable;

/** A sum of the terms of a {@link LawrenceJob}, modulo some primes. */
interface LawrenceSum {
  /**
   * Adds the term of the facet opposite a row, given the columns of the height and the direction.
   */
  void add(Tableau simplex, int row, IntVector g, IntVector c);

  /** Returns the sum modulo each prime, or null if a denominator has vanished. */
  long @Nullable [] remainders();

  /** Returns e_i = (G_i·C_k − C_i·G_k)/D for any column C. It is 0 in the row k itself. */
  static IntVector edges(Tableau simplex, int row, IntVector g, IntVector c) {
    return g.isSmall() && c.isSmall()
        ? g.combine(c.word(row), -g.word(row), c, simplex.denominator())
        : g.combine(c.get(row), g.get(row).negate(), c, simplex.denominator());
  }
}
