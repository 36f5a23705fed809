package dev.ehrhart.backend.search.sweep;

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
          mix(
              2L * matrix.rows.get(row).bound().hashCode()
                  + (matrix.rows.get(row).isEquation() ? 1 : 0));
    }
    for (int column = 0; column < spans.length; column++) {
      ofColumn[column] = mix(Double.doubleToLongBits(spans[column]));
    }
    for (int round = 0; round < ROUNDS; round++) {
      long[] before = ofRow.clone();
      for (int c = 0; c < spans.length; c++) {
        Matrix.Column column = matrix.columns.get(c);
        long own = ofColumn[c];
        for (int i = 0; i < column.rows.length; i++) {
          ofColumn[c] += mix(before[column.rows[i]] + column.coefficients[i]);
          ofRow[column.rows[i]] += mix(own - column.coefficients[i]);
        }
      }
    }
  }

  /** Spreads the bits of a word: a multiplication by an odd number between two folds. */
  static long mix(long word) {
    long folded = (word ^ (word >>> 32)) * 0x9E3779B97F4A7C15L + 1;
    return (folded ^ (folded >>> 29)) * 0x9E3779B97F4A7C15L;
  }
}
