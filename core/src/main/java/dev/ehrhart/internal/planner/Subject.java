package dev.ehrhart.internal.planner;

/** What questions are about. Two subjects are the same only if they are one object. */
public interface Subject {
  /** Returns a text by which a checkpoint knows it again. */
  String identity();
}
