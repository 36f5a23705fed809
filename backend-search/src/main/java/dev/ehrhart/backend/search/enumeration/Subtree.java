package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.LimitExceededException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The points that start with some coordinates, of which the last may be any in a range. It never
 * restricts the last level.
 *
 * @param from the coordinates, with the least value of the last; none for the whole tree
 * @param more how many further values the last one may take
 */
record Subtree(IntVector from, long more) implements Serializable {
  static final Subtree WHOLE = new Subtree(IntVector.of(), 0);

  /** Cuts the tree into about as many parts as are wanted, in order, and at least one. */
  static List<Subtree> split(TreeCursor cursor, int wanted) {
    List<Subtree> parts = List.of(WHOLE);
    for (int level = 0; level < cursor.dilation.dimension - 1 && parts.size() < wanted; level++) {
      List<Subtree> ranges = new ArrayList<>();
      double nodes = 0;
      Walk walk = new Walk(cursor, WHOLE, level);
      while (walk.nextLine()) {
        if (walk.length() == TreeCursor.MANY) {
          throw new LimitExceededException("enumeration would visit more than 2^61 lines");
        }
        ranges.add(new Subtree(walk.first(), walk.length() - 1));
        nodes += (double) walk.length();
      }
      if (ranges.isEmpty()) {
        break;
      }
      long chunk = (long) Math.max(1, nodes / wanted);
      parts = new ArrayList<>();
      for (Subtree range : ranges) {
        for (long start = 0; start <= range.more; start += chunk) {
          BigInteger value = range.from.get(level).add(BigInteger.valueOf(start));
          long more = Math.min(chunk - 1, range.more - start);
          parts.add(new Subtree(range.from.slice(0, level).append(value), more));
        }
      }
    }
    return parts;
  }
}
