package dev.ehrhart.backend.search.layers;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Hands out arrays of one length for records, and takes them back. A sweep that made new ones for
 * each layer would spend a third of its time in the garbage collector, on one thread.
 *
 * <p>The first word of a page tells where its records end.
 */
final class Pages {
  /** Where the first record of a page starts. */
  static final int START = 1;

  private static final int MIN_WORDS = 1 << 4;
  private static final int MAX_WORDS = 1 << 10;
  private static final int LEAST_PAGES = 1 << 12;

  // A sweep takes over the pages of those before it, unless they have been collected since.
  private static WeakReference<Pages> latest = new WeakReference<>(null);

  /** The length of a page. */
  final int words;

  private final Deque<long[]> idle = new ArrayDeque<>();

  private Pages(int words) {
    this.words = words;
  }

  /** Returns pages that are short beside some words of memory. */
  static synchronized Pages within(long space) {
    int words = (int) Math.max(MIN_WORDS, Math.min(MAX_WORDS, space / LEAST_PAGES));
    Pages pages = latest.get();
    if (pages == null || pages.words != words) {
      pages = new Pages(words);
      latest = new WeakReference<>(pages);
    }
    return pages;
  }

  static int end(long[] page) {
    return (int) page[0];
  }

  /** Returns a page of some length, with any contents. */
  synchronized long[] take(int length) {
    return length == words && !idle.isEmpty() ? idle.pop() : new long[length];
  }

  synchronized void giveBack(long[] page) {
    if (page.length == words) {
      idle.push(page);
    }
  }

  /** Returns the words of the records in some pages. */
  static long length(Iterable<long[]> pages) {
    long length = 0;
    for (long[] page : pages) {
      length += end(page) - START;
    }
    return length;
  }
}
