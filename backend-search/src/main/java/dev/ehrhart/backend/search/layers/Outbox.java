package dev.ehrhart.backend.search.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The records that one thread has made, dealt into shards by the hash of their key. Equal keys meet
 * in one shard, which is small enough to be merged within the processor's cache.
 */
final class Outbox {
  private static final long[] NO_PAGE = new long[0];

  private final Space space;
  private final Pages pool;
  private final List<List<long[]>> pages = new ArrayList<>();
  // For each shard its last page, and where that ends.
  private long[][] open = new long[0][];
  private int[] ends = new int[0];

  /** The words of all pages that it has taken since it was cleared. */
  long filled;

  Outbox(Space space, Pages pool) {
    this.space = space;
    this.pool = pool;
  }

  /** Starts again with a power of two of shards. Those before must have been collected. */
  void clear(int shards) {
    while (pages.size() < shards) {
      pages.add(new ArrayList<>());
    }
    open = new long[shards][];
    Arrays.fill(open, NO_PAGE);
    ends = new int[shards];
    filled = 0;
  }

  /** Adds a record of a head, whose first words are its key, and a count. */
  void add(long[] head, int words, long[] count, int from, int limbs) {
    int shard = (int) (KeyIndex.hash(head, 0, words) >>> Integer.SIZE) & (ends.length - 1);
    int length = head.length + limbs;
    if (ends[shard] + length > open[shard].length) {
      turnPage(shard, length);
    }
    long[] page = open[shard];
    int at = ends[shard];
    int end = at + length;
    for (long word : head) {
      page[at++] = word;
    }
    while (at < end) {
      page[at++] = count[from++];
    }
    ends[shard] = end;
  }

  private void turnPage(int shard, int record) {
    close(shard);
    int length = Math.max(pool.words, Pages.START + record);
    space.take(length);
    filled += length;
    open[shard] = pool.take(length);
    ends[shard] = Pages.START;
  }

  private void close(int shard) {
    if (open[shard] != NO_PAGE) {
      open[shard][0] = ends[shard];
      pages.get(shard).add(open[shard]);
      open[shard] = NO_PAGE;
    }
  }

  /** Takes the pages of one shard out of some outboxes. Other threads may take other shards. */
  static List<long[]> collect(List<Outbox> outboxes, int shard) {
    List<long[]> all = new ArrayList<>();
    for (Outbox outbox : outboxes) {
      outbox.close(shard);
      all.addAll(outbox.pages.get(shard));
      outbox.pages.get(shard).clear();
    }
    return all;
  }
}
