package dev.ehrhart.backend.search.sweep;

import java.io.Serializable;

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
}
