package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import java.math.BigInteger;

/** Visits, in order, the lines of a subtree: the nonempty ranges of its last level. */
final class Walk {
  private static final BigInteger MANY = BigInteger.valueOf(TreeCursor.MANY);

  private final TreeCursor cursor;
  private final Subtree subtree;
  private final int restricted;
  private final int last;
  private final long[] offsets;
  private final long[] ends;
  private boolean started;
  private int changed;

  Walk(TreeCursor cursor, Subtree subtree) {
    this(cursor, subtree, cursor.dilation.dimension - 1);
  }

  /** Goes no deeper than a level. */
  Walk(TreeCursor cursor, Subtree subtree, int last) {
    this.cursor = cursor;
    this.subtree = subtree;
    this.last = last;
    restricted = subtree.from().length();
    offsets = new long[last + 1];
    ends = new long[last + 1];
  }

  /** Moves to the next line, and tells whether there is one. */
  boolean nextLine() {
    int level = last - 1;
    if (!started) {
      started = true;
      level = 0;
      open(0);
      if (last == 0) {
        return ends[0] > 0;
      }
    }
    changed = Math.max(level, 0);
    while (level >= 0) {
      if (++offsets[level] >= ends[level]) {
        level--;
        continue;
      }
      changed = Math.min(changed, level);
      cursor.fix(level, offsets[level]);
      open(level + 1);
      if (level + 1 < last) {
        level++;
      } else if (ends[last] > 0) {
        return true;
      }
    }
    return false;
  }

  private void open(int level) {
    ends[level] = cursor.open(level);
    offsets[level] = -1;
    if (level < restricted) {
      BigInteger from = subtree.from().get(level).subtract(cursor.value(level, 0));
      long values = level == restricted - 1 ? subtree.more() + 1 : 1;
      offsets[level] = clamp(from) - 1;
      ends[level] = Math.min(ends[level], clamp(from.add(BigInteger.valueOf(values))));
    }
  }

  private static long clamp(BigInteger offset) {
    return offset.max(BigInteger.ZERO).min(MANY).longValueExact();
  }

  /** Returns the number of points on this line, or {@link TreeCursor#MANY}. */
  long length() {
    return ends[last];
  }

  BigInteger exactLength() {
    return cursor.size(last);
  }

  /** Returns the first level at which this line differs from the one before. */
  int changed() {
    return changed;
  }

  /** Returns a coordinate of the line's first point. */
  BigInteger value(int level) {
    return cursor.value(level, level == last ? 0 : offsets[level]);
  }

  /** Returns the line's first point. */
  IntVector first() {
    return IntVector.generate(last + 1, this::value);
  }

  /** Counts the points of the remaining lines. */
  BigInteger count() {
    BigInteger total = BigInteger.ZERO;
    long part = 0;
    while (nextLine()) {
      if (part + length() < TreeCursor.MANY) {
        part += length();
      } else {
        total = total.add(BigInteger.valueOf(part)).add(exactLength());
        part = 0;
      }
    }
    return total.add(BigInteger.valueOf(part));
  }
}
