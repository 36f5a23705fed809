package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some coordinates that determine the others on the span of some rays. Hulls are found in those.
 */
final class Projection {
  private final int length;
  private final int[] kept;

  Projection(List<IntVector> rays) {
    length = rays.get(0).length();
    IntVector[] spanning = Tableau.spanning(rays).toArray(new IntVector[0]);
    kept = Tableau.independent(List.of(IntVector.transpose(spanning, length)));
  }

  /** Returns the primitive images of primitive rays. */
  List<IntVector> project(List<IntVector> rays) {
    if (kept.length == length) {
      return rays;
    }
    List<IntVector> projected = new ArrayList<>();
    for (IntVector ray : rays) {
      CancelledException.throwIfInterrupted();
      projected.add(IntVector.generate(kept.length, i -> ray.get(kept[i])).primitive());
    }
    return projected;
  }

  /** Returns forms on the images as forms on the whole space. */
  List<IntVector> lift(List<IntVector> forms) {
    if (kept.length == length) {
      return forms;
    }
    List<IntVector> lifted = new ArrayList<>();
    for (IntVector form : forms) {
      CancelledException.throwIfInterrupted();
      lifted.add(
          IntVector.generate(
              length,
              i -> {
                int position = Arrays.binarySearch(kept, i);
                return position < 0 ? BigInteger.ZERO : form.get(position);
              }));
    }
    return lifted;
  }
}
