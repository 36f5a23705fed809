package dev.ehrhart.internal.planner;

/** What questions are about. */
public interface Subject {
  /** Returns a text by which a checkpoint knows it again. */
  String identity();

  /** Returns something that is equal for equal subjects. By default each is unlike all others. */
  default Object value() {
    return this;
  }
}
