package dev.ehrhart.backend.search.layers;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** The words of memory that the buffers of a sweep may still take. */
public final class Space {
  private static final int MAX_ARRAY = Integer.MAX_VALUE / 2;

  // Arrays of up to so many words are doubled. Longer ones grow by a quarter, to waste less.
  private static final int SMALL = 1 << 12;

  private final AtomicLong left;

  /** Unwinds a step that needs more than there is. */
  public static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Full() {
      super(null, null, false, false);
    }
  }

  public Space(long words) {
    left = new AtomicLong(words);
  }

  /** Takes some words if there are so many, and tells whether there were. */
  public boolean reserve(long words) {
    boolean enough = words <= MAX_ARRAY / 2 && left.get() >= words;
    if (enough) {
      left.addAndGet(-words);
    }
    return enough;
  }

  /** Takes some words, or throws {@link Full}. */
  void take(long words) {
    if (left.addAndGet(-words) < 0) {
      throw new Full();
    }
  }

  void release(long words) {
    left.addAndGet(words);
  }

  /** Returns the array if it has some length, and otherwise a longer copy. */
  long[] ensure(long[] array, long length) {
    if (length <= array.length) {
      return array;
    }
    long grown =
        Math.max(
            length,
            array.length + (long) Math.max(Math.min(array.length, SMALL), array.length / 4));
    if (grown > MAX_ARRAY) {
      throw new Full();
    }
    take(grown - array.length);
    return Arrays.copyOf(array, (int) grown);
  }
}
