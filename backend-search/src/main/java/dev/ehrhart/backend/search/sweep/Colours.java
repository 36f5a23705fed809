package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.algebra.numbers.Words;

/**
 * Ranks rows and columns by their place in the system, and not in the file (colour refinement). So
 * a shuffled file gets the same ranks, up to ties between rows or columns that look alike.
 */
final class Colours {
  // More rounds would only tell apart the middle links of long chains.
  private static final int ROUNDS = 8;

  final long[] ofRow;
  final long[] ofColumn;

  Colours(Matrix matrix, double[] spans) {
    ofRow = new long[matrix.rows.size()];
    ofColumn = new long[spans.length];
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] =
          Words.mix(
              2L * matrix.rows.get(row).bound().hashCode()
                  + (matrix.rows.get(row).isEquation() ? 1 : 0));
    }
    for (int column = 0; column < spans.length; column++) {
      ofColumn[column] = Words.mix(Double.doubleToLongBits(spans[column]));
    }
    for (int round = 0; round < ROUNDS; round++) {
      long[] before = ofRow.clone();
      for (int c = 0; c < spans.length; c++) {
        Matrix.Column column = matrix.columns.get(c);
        long own = ofColumn[c];
        for (int i = 0; i < column.rows.length; i++) {
          ofColumn[c] += Words.mix(before[column.rows[i]] + column.coefficients[i]);
          ofRow[column.rows[i]] += Words.mix(own - column.coefficients[i]);
        }
      }
    }
  }
}
