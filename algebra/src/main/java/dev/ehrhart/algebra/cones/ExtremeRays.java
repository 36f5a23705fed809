package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.programs.ConeProgram;
import dev.ehrhart.algebra.vectors.IntVector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the extreme rays among the generators of a pointed cone, without its facets.
 *
 * <p>One linear program for each generator decides whether the others give it.
 */
public final class ExtremeRays {
  // Generators join in batches, so that the tableau stays as narrow as the answer.
  private static final int BATCH = 128;

  private ExtremeRays() {}

  /** Returns the extreme rays in the given order. Of equal directions, the last is kept. */
  public static List<IntVector> among(List<IntVector> generators) {
    List<IntVector> extreme = new ArrayList<>();
    int next = 0;
    while (next < generators.size()) {
      int end = Math.min(generators.size(), next + Math.max(BATCH, extreme.size()));
      extreme.addAll(generators.subList(next, end));
      extreme = filter(extreme);
      next = end;
    }
    return extreme;
  }

  private static List<IntVector> filter(List<IntVector> generators) {
    ConeProgram program = ConeProgram.of(generators);
    BitSet kept = new BitSet();
    kept.set(0, generators.size());
    List<IntVector> extreme = new ArrayList<>();
    for (int column = 0; column < generators.size(); column++) {
      kept.clear(column);
      if (!program.isSumOf(column, kept)) {
        kept.set(column);
        extreme.add(generators.get(column));
      }
    }
    return extreme;
  }
}
