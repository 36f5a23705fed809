package dev.ehrhart.backend.search.backtracking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A part of a formula in machine words, which can be judged while only the first variables have
 * values.
 */
sealed interface Condition extends Serializable {
  /**
   * Tells whether it may still hold. Once all its variables have values, that is whether it does.
   */
  boolean mayHold(long[] values, int known, long[] lower, long[] upper);

  /** Streams the rows in it. */
  Stream<Row> rows();

  /** How the sum of a row compares with its bound. */
  enum Relation {
    AT_MOST,
    EQUAL,
    UNEQUAL
  }

  /** A row, with its columns in ascending order. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(int[] columns, long[] coefficients, Relation relation, long bound)
      implements Condition {
    /**
     * Returns the least sum, or for a negative sign the greatest, over the box of the free
     * variables.
     */
    long extreme(int sign, long[] values, int known, long[] lower, long[] upper) {
      long sum = 0;
      for (int k = 0; k < columns.length; k++) {
        int column = columns[k];
        sum +=
            coefficients[k]
                * (column < known ? values : sign * coefficients[k] > 0 ? lower : upper)[column];
      }
      return sum;
    }

    @Override
    public boolean mayHold(long[] values, int known, long[] lower, long[] upper) {
      long least = extreme(1, values, known, lower, upper);
      return switch (relation) {
        case AT_MOST -> least <= bound;
        case EQUAL -> least <= bound && bound <= extreme(-1, values, known, lower, upper);
        case UNEQUAL -> least != bound || bound != extreme(-1, values, known, lower, upper);
      };
    }

    @Override
    public Stream<Row> rows() {
      return Stream.of(this);
    }
  }

  /** All the members hold, or else at least one. */
  @SuppressWarnings("ArrayRecordComponent") // Junctions are never compared.
  record Junction(boolean all, Condition[] members) implements Condition {
    @Override
    public boolean mayHold(long[] values, int known, long[] lower, long[] upper) {
      for (Condition member : members) {
        if (member.mayHold(values, known, lower, upper) != all) {
          return !all;
        }
      }
      return all;
    }

    @Override
    public Stream<Row> rows() {
      return Arrays.stream(members).flatMap(Condition::rows);
    }
  }
}
