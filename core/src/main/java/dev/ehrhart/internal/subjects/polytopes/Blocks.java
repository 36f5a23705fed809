package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The components of the matroid of some vectors: the finest split into groups with independent
 * spans. In any basis among the vectors, each of them has its coordinates within one block.
 */
public final class Blocks {
  private Blocks() {}

  /** Returns the rows of each block of a tableau. */
  public static List<int[]> of(Tableau tableau) {
    List<BitSet> supports = new ArrayList<>();
    for (IntVector row : tableau.rows()) {
      Budget.spend(row.length());
      BitSet support = new BitSet();
      for (int column : row.support()) {
        support.set(column);
      }
      supports.add(support);
    }
    List<int[]> blocks = new ArrayList<>();
    int[] queue = new int[tableau.rank()];
    BitSet placed = new BitSet();
    for (int size = 0; size < queue.length; ) {
      int start = size;
      queue[size++] = placed.nextClearBit(0);
      placed.set(queue[start]);
      for (int next = start; next < size; next++) {
        Budget.spend(queue.length);
        for (int row = placed.nextClearBit(0);
            row < queue.length;
            row = placed.nextClearBit(row + 1)) {
          if (supports.get(row).intersects(supports.get(queue[next]))) {
            placed.set(row);
            queue[size++] = row;
          }
        }
      }
      blocks.add(Arrays.copyOfRange(queue, start, size));
    }
    return blocks;
  }

  /** Returns the coordinates of every column within a block, times D. Most are zero. */
  public static IntVector[] columns(Tableau tableau, int[] block) {
    IntVector[] rows = new IntVector[block.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = tableau.row(block[i]);
    }
    Budget.spend((long) Budget.STEPS_PER_POLL * rows[0].length());
    return IntVector.transpose(rows, rows[0].length());
  }
}
