package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.programs.ConeProgram;
import dev.ehrhart.algebra.vectors.IntVector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the extreme rays among the generators of a pointed cone, without its facets.
 *
 * <p>One linear program for each generator decides whether the others give it.
 */
public final class ExtremeRays implements RaySearch {
  // Generators join in batches, so that the tableau stays as narrow as the answer.
  private static final int BATCH = 128;

  private final List<IntVector> generators;
  private int joined;
  // The extreme rays of the earlier batches and then the present batch, decided up to a column.
  private List<IntVector> columns = List.of();
  private final BitSet kept = new BitSet();
  private @Nullable ConeProgram program;
  private int column;

  ExtremeRays(List<IntVector> generators) {
    this.generators = generators;
  }

  /** Returns the extreme rays in the given order. Of equal directions, the last is kept. */
  public static List<IntVector> among(List<IntVector> generators) {
    return new ExtremeRays(generators).finish();
  }

  List<IntVector> finish() {
    List<IntVector> extreme = null;
    while (extreme == null) {
      extreme = advance();
    }
    return extreme;
  }

  @Override
  public @Nullable List<IntVector> advance() {
    if (program != null && column < columns.size()) {
      kept.clear(column);
      kept.set(column, !program.isSumOf(column, kept));
      column++;
      return null;
    }
    List<IntVector> extreme = new ArrayList<>();
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      extreme.add(columns.get(i));
    }
    if (joined == generators.size()) {
      return extreme;
    }
    int end = Math.min(generators.size(), joined + Math.max(BATCH, extreme.size()));
    extreme.addAll(generators.subList(joined, end));
    program = ConeProgram.of(extreme);
    columns = extreme;
    kept.clear();
    kept.set(0, columns.size());
    column = 0;
    joined = end;
    return null;
  }

  @Override
  public double fraction() {
    return (double) (joined - (columns.size() - column) / 2) / generators.size();
  }
}
