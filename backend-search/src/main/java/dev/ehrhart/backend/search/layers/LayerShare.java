package dev.ehrhart.backend.search.layers;

import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One thread's share of the passage from a layer to the next, with buffers that it keeps.
 *
 * <p>States are {@link #spread} to their successors or to their lines, lines are {@link #walk}ed to
 * successors, and those are {@link #merge}d.
 */
public final class LayerShare {
  // Steps are booked after so many states.
  private static final int BATCH = 1 << 10;

  final Outbox toLines;
  final Outbox toStates;
  private final Space space;
  private final Pages pool;
  private final KeyIndex index;
  private long[] sums = new long[0];
  private long[] lineOfRecord = new long[0];

  private int limbs;
  private int stateWords;
  private long stepsPerState;
  private int unbooked;

  /** The steps so far. They do not depend on how the work was shared out. */
  long work;

  /** The successors that it has merged. */
  long records;

  /** The union of the bits of each limb of all merged counts. */
  long[] union = new long[0];

  LayerShare(Space space, Pages pool) {
    this.space = space;
    this.pool = pool;
    toLines = new Outbox(space, pool);
    toStates = new Outbox(space, pool);
    index = new KeyIndex(space);
  }

  Move.Mover begin(Move move, int limbsOfCounts, int shards) {
    limbs = limbsOfCounts;
    stateWords = move.words();
    union = new long[limbs];
    stepsPerState = CostModel.stepsPerRecord(move.fields(), limbs);
    work = 0;
    records = 0;
    toLines.clear(shards);
    toStates.clear(shards);
    return move.mover(this);
  }

  /** Adds a count to a state of the next layer. */
  public void toState(long[] key, long[] counts, int at) {
    toStates.add(key, stateWords, counts, at, limbs);
  }

  /**
   * Adds a count to an interval of a line. The head is its key, then the first and the last
   * position.
   */
  public void toLine(long[] head, long[] count) {
    toLines.add(head, head.length - 2, count, 0, limbs);
  }

  /** Returns the length of each count. */
  public int limbs() {
    return limbs;
  }

  /** Sends each state of a page on, to lines or to its successors. */
  void spread(StateLayer layer, long[] page, Move.Mover mover) {
    long[] count = new long[limbs];
    for (int at = Pages.START; at < Pages.end(page); at += layer.words + layer.limbs) {
      tick();
      Limbs.copy(page, at + layer.words, layer.limbs, count);
      mover.spread(page, at, count);
    }
  }

  /** Adds up the intervals on each line of a shard by running sums, and sends on each position. */
  void walk(List<long[]> shard, Move move, Move.Mover mover) {
    int words = move.lineWords();
    int copies = move.copies();
    int stride = words + 2 + limbs;
    long covered = measureLines(shard, words);
    // An entry has the key, the first and the last position, and where its sums start.
    long[] entries = index.entries;
    double positions = 0;
    for (int line = 0; line < index.length; line += words + 3) {
      entries[line + words + 2] = (long) (positions * limbs);
      positions += (double) (entries[line + words + 1] - entries[line + words] + 2);
    }

    // Short intervals with long gaps between them are quicker one by one.
    boolean apart = copies == 1 && positions > 4.0 * (double) covered;
    if (!apart) {
      sums = space.ensure(sums, (long) (positions * limbs));
      Arrays.fill(sums, 0, (int) (positions * limbs), 0);
    }
    int record = 0;
    for (long[] page : shard) {
      for (int at = Pages.START; at < Pages.end(page); at += stride) {
        int line = (int) lineOfRecord[record++];
        if (apart) {
          mover.enter(page, at);
          boolean near = false;
          for (long x = page[at + words]; x <= page[at + words + 1]; x++) {
            near = mover.send(x, near, page, at + words + 2);
          }
          continue;
        }
        long origin = entries[line + words + 2] - entries[line + words] * limbs;
        Limbs.add(sums, (int) (origin + page[at + words] * limbs), 1, page, at + words + 2, limbs);
        if (copies == 1) {
          Limbs.add(
              sums,
              (int) (origin + (page[at + words + 1] + 1) * limbs),
              -1,
              page,
              at + words + 2,
              limbs);
        }
      }
      release(page);
    }
    for (int line = 0; !apart && line < index.length; line += words + 3) {
      mover.enter(entries, line);
      walkLine(
          mover,
          copies,
          entries[line + words],
          entries[line + words + 1],
          (int) entries[line + words + 2]);
    }
  }

  /** Returns the distinct states of a shard and of earlier waves, with their counts added up. */
  List<long[]> merge(List<long[]> shard, List<long[]> earlier) {
    int words = stateWords;
    int stride = words + limbs;
    long fresh = Pages.length(shard);
    records += fresh / stride;
    int count = recordsIn(fresh + Pages.length(earlier), stride);
    Budget.spend(count);
    index.clear(count, words, stride);
    for (long[] page : earlier) {
      addUp(page, words);
      pool.giveBack(page);
    }
    for (long[] page : shard) {
      addUp(page, words);
      release(page);
    }
    for (int at = words; at < index.length; at += stride) {
      for (int i = 0; i < limbs; i++) {
        union[i] |= index.entries[at + i];
      }
    }
    return entriesInPages(stride);
  }

  private void addUp(long[] page, int words) {
    for (int at = Pages.START; at < Pages.end(page); at += words + limbs) {
      Limbs.add(index.entries, index.find(page, at) + words, 1, page, at + words, limbs);
    }
  }

  /** A page that would be more than half empty is made to measure. */
  private List<long[]> entriesInPages(int stride) {
    List<long[]> pages = new ArrayList<>();
    int most = Math.max(1, (pool.words - Pages.START) / stride) * stride;
    for (int from = 0; from < index.length; from += most) {
      int end = Pages.START + Math.min(most, index.length - from);
      long[] page = pool.take(2 * end > pool.words ? Math.max(end, pool.words) : end);
      page[0] = end;
      System.arraycopy(index.entries, from, page, Pages.START, end - Pages.START);
      pages.add(page);
    }
    return pages;
  }

  /** Gives back a page of an outbox. */
  private void release(long[] page) {
    space.release(page.length);
    pool.giveBack(page);
  }

  private static int recordsIn(long length, int stride) {
    if (length > Integer.MAX_VALUE) {
      throw new Space.Full();
    }
    return (int) (length / stride);
  }

  /** Finds the lines of a shard and their ends, and returns about the length of all intervals. */
  private long measureLines(List<long[]> shard, int words) {
    int stride = words + 2 + limbs;
    int count = recordsIn(Pages.length(shard), stride);
    index.clear(count, words, words + 3);
    lineOfRecord = space.ensure(lineOfRecord, count);
    long[] entries = index.entries;
    double covered = 0;
    int record = 0;
    for (long[] page : shard) {
      for (int at = Pages.START; at < Pages.end(page); at += stride) {
        int known = index.length;
        int line = index.find(page, at);
        long from = page[at + words];
        long to = page[at + words + 1];
        entries[line + words] = line == known ? from : Math.min(from, entries[line + words]);
        entries[line + words + 1] = line == known ? to : Math.max(to, entries[line + words + 1]);
        lineOfRecord[record++] = line;
        covered += (double) (to - from + 1);
      }
    }
    return (long) covered;
  }

  /** One running sum turns ends into intervals, and each further one adds another variable. */
  private void walkLine(Move.Mover mover, int copies, long from, long to, int start) {
    int end = start + (int) (to - from + 1) * limbs;
    for (int pass = 0; pass < copies; pass++) {
      if (pass > 0) {
        work += end - start;
        Budget.spend(end - start);
      }
      for (int at = start + limbs; at < end; at += limbs) {
        Limbs.add(sums, at, 1, sums, at - limbs, limbs);
      }
    }
    boolean near = false;
    long x = from;
    for (int at = start; at < end; at += limbs, x++) {
      if (!Limbs.isZero(sums, at, limbs)) {
        near = mover.send(x, near, sums, at);
      }
    }
  }

  /** Counts the steps for one state. */
  public void tick() {
    work += stepsPerState;
    if (++unbooked == BATCH) {
      unbooked = 0;
      Budget.spend(BATCH * stepsPerState);
    }
  }
}
