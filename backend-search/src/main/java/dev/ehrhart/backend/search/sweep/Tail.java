package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.algebra.numbers.Words;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a row from some step on. Equal tails are one object, so two rows that differ only
 * in fixed variables share a place in the state.
 */
final class Tail implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The number of the tail of a row that has been closed. */
  static final int NONE = -1;

  final int step;
  final long coefficient;
  final boolean equation;

  /** The number of the tail after this step, which is lower than this one's. */
  final int next;

  Tail(int step, long coefficient, boolean equation, int next) {
    this.step = step;
    this.coefficient = coefficient;
    this.equation = equation;
    this.next = next;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tail that
        && step == that.step
        && coefficient == that.coefficient
        && equation == that.equation
        && next == that.next;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(Words.mix(Words.mix(coefficient + step) + next));
  }
}
