package dev.ehrhart.backend.search.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Orders the columns branch by branch along a spanning tree, with the largest branch last. If the
 * rows form a tree, at most log2 n columns then wait for a branch at any time.
 */
final class BranchOrder {
  private BranchOrder() {}

  /** Takes the columns of each row, followed by all columns. */
  static int[] of(Matrix matrix, int[][] columnsOfRow) {
    int[] all = columnsOfRow[columnsOfRow.length - 1];
    List<List<Integer>> children = new ArrayList<>();
    while (children.size() < all.length) {
      children.add(new ArrayList<>());
    }
    BitSet seenColumns = new BitSet();
    BitSet seenRows = new BitSet();
    List<Integer> reached = new ArrayList<>();
    Deque<Integer> pending = new ArrayDeque<>();
    for (int root : all) {
      if (seenColumns.get(root)) {
        continue;
      }
      seenColumns.set(root);
      pending.add(root);
      reached.add(root);
      for (int i = reached.size() - 1; i < reached.size(); i++) {
        for (int row : matrix.columns.get(reached.get(i)).rows) {
          for (int column : seenRows.get(row) ? new int[0] : columnsOfRow[row]) {
            if (!seenColumns.get(column)) {
              seenColumns.set(column);
              children.get(reached.get(i)).add(column);
              reached.add(column);
            }
          }
          seenRows.set(row);
        }
      }
    }
    int[] sizes = new int[all.length];
    for (int i = all.length - 1; i >= 0; i--) {
      int column = reached.get(i);
      sizes[column] = 1;
      for (int child : children.get(column)) {
        sizes[column] += sizes[child];
      }
    }
    int[] order = new int[all.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = pending.pop();
      List<Integer> branches = children.get(order[i]);
      branches.sort((a, b) -> Integer.compare(sizes[b], sizes[a]));
      for (int branch : branches) {
        pending.push(branch);
      }
    }
    return order;
  }
}
