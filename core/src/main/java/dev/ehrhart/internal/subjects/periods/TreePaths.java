package dev.ehrhart.internal.subjects.periods;

import dev.ehrhart.spi.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Decides whether the rows of a 0/1 matrix can be the edges of a tree in which each column is a
 * path. Such a matrix is a network matrix without its signs. Intervals are an example, where the
 * tree is itself a path.
 *
 * <p>This is Tutte's method. If no column has three rows, a star will do. Otherwise one of those
 * three lies between the others, and without the paths through it the other rows fall into bridges.
 * There is a tree just if each bridge has one together with that row, and the bridges can be put on
 * the row's two sides so that none overlap. The cost is polynomial.
 */
final class TreePaths {
  private TreePaths() {}

  /** Takes the columns of each row. */
  static boolean exist(List<BitSet> matrix) {
    Deque<List<BitSet>> open = new ArrayDeque<>();
    open.push(matrix);
    while (!open.isEmpty()) {
      List<BitSet> rows = open.pop();
      List<Integer> candidates = threeOnOnePath(rows);
      boolean isSplit = candidates.isEmpty();
      for (int k = 0; k < candidates.size() && !isSplit; k++) {
        BitSet cut = rows.get(candidates.get(k));
        List<List<BitSet>> bridges = bridges(rows, candidates.get(k));
        isSplit = bridges.size() > 1;
        if (isSplit) {
          if (!fitOnTwoSides(bridges, cut)) {
            return false;
          }
          for (List<BitSet> bridge : bridges) {
            bridge.add(cut);
            open.push(bridge);
          }
        }
      }
      if (!isSplit) {
        return false;
      }
    }
    return true;
  }

  /** Returns three rows that share a column, or none. */
  private static List<Integer> threeOnOnePath(List<BitSet> rows) {
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    for (BitSet row : rows) {
      int column = common(row, twice).nextSetBit(0);
      if (column >= 0) {
        List<Integer> three = new ArrayList<>();
        for (int i = 0; three.size() < 3; i++) {
          if (rows.get(i).get(column)) {
            three.add(i);
          }
        }
        return three;
      }
      twice.or(common(row, once));
      once.or(row);
    }
    return List.of();
  }

  /** Groups the other rows by the columns that miss one row. */
  private static List<List<BitSet>> bridges(List<BitSet> rows, int cut) {
    List<BitSet> left = new ArrayList<>(rows);
    BitSet through = left.remove(cut);
    List<List<BitSet>> bridges = new ArrayList<>();
    while (!left.isEmpty()) {
      List<BitSet> bridge = new ArrayList<>();
      bridge.add(left.remove(left.size() - 1));
      for (int next = 0; next < bridge.size(); next++) {
        BitSet links = (BitSet) bridge.get(next).clone();
        links.andNot(through);
        Budget.spend(left.size() * steps(links));
        for (int i = left.size() - 1; i >= 0; i--) {
          if (left.get(i).intersects(links)) {
            bridge.add(left.remove(i));
          }
        }
      }
      bridges.add(bridge);
    }
    return bridges;
  }

  /** Two bridges overlap if each has a row that parts the paths from the cut into the other. */
  private static boolean fitOnTwoSides(List<List<BitSet>> bridges, BitSet cut) {
    List<BitSet> paths = new ArrayList<>();
    for (List<BitSet> bridge : bridges) {
      BitSet all = new BitSet();
      for (BitSet row : bridge) {
        all.or(row);
      }
      paths.add(common(all, cut));
    }
    int[] sides = new int[bridges.size()];
    Deque<Integer> placed = new ArrayDeque<>();
    for (int start = 0; start < sides.length; start++) {
      if (sides[start] == 0) {
        sides[start] = 1;
        placed.push(start);
      }
      while (!placed.isEmpty()) {
        int one = placed.pop();
        for (int other = 0; other < sides.length; other++) {
          if (other != one
              && sides[other] != -sides[one]
              && parts(bridges.get(one), paths.get(other))
              && parts(bridges.get(other), paths.get(one))) {
            if (sides[other] != 0) {
              return false;
            }
            sides[other] = -sides[one];
            placed.push(other);
          }
        }
      }
    }
    return true;
  }

  private static boolean parts(List<BitSet> bridge, BitSet paths) {
    for (BitSet row : bridge) {
      BitSet shared = common(row, paths);
      if (!shared.isEmpty() && !shared.equals(paths)) {
        return true;
      }
    }
    return false;
  }

  private static BitSet common(BitSet first, BitSet second) {
    Budget.spend(4 * steps(first));
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both;
  }

  private static long steps(BitSet set) {
    return 5L + set.length() / Long.SIZE;
  }
}
