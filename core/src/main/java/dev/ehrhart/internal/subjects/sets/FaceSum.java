package dev.ehrhart.internal.subjects.sets;

import dev.ehrhart.api.Constraint;
import java.util.List;

/**
 * Writes a half-open polytope as a signed sum of closed faces, or as a disjoint union of open ones.
 * The first has up to 2^s terms for s strict rows, and the second up to 2^w for w weak ones.
 */
final class FaceSum {
  private FaceSum() {}

  /** Returns parts that are all closed or all relatively open. */
  static SignedSum of(HalfOpen part) {
    if (part.strict.size() <= part.weak.size()) {
      SignedSum sum = SignedSum.of(part.closed());
      for (Constraint row : part.strict) {
        sum = sum.without(HalfOpen.boundary(row));
      }
      return sum;
    }
    SignedSum sum = SignedSum.of(part);
    for (Constraint row : part.weak) {
      sum =
          sum.cut(List.of(), List.of(row))
              .add(sum.cut(List.of(HalfOpen.boundary(row)), List.of()), 1);
    }
    return sum;
  }
}
