package dev.ehrhart.backend.search.layers;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.spi.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Takes a layer through a stage, on all the threads that there are if it is large. */
public final class Passage {
  // A shard of about so many states is merged within a core's own cache.
  private static final int STATES_PER_SHARD = 1 << 12;
  // Dealing records into more shards misses the cache, so that waits until the shards are far
  // larger.
  private static final int FEW_SHARDS = 1 << 7;
  private static final int STATES_PER_LARGE_SHARD = 1 << 15;
  private static final int MAX_SHARDS = 1 << 9;
  // Fewer shards are done sooner than a thread is started.
  private static final int SHARDS_PER_THREAD = 2;
  // A layer is taken to grow by at most this factor. More only makes the shards larger.
  private static final double GROWTH = 1.5;

  // Successors that fill this share of the memory are merged before any more are made.
  private static final double SHARE_OF_A_WAVE = 0.3;

  private final Space space;
  private final Pages pool;
  private final double wave;
  private final List<LayerShare> shares = new ArrayList<>();

  /** The steps of all passages so far. */
  public long work;

  /** The successors of all passages so far, before they were merged. */
  public long records;

  private interface Task {
    void run(int thread, int shard);
  }

  public Passage(long words) {
    space = new Space(words);
    pool = Pages.within(words);
    wave = SHARE_OF_A_WAVE * (double) words;
  }

  /** Returns the next layer, or throws {@link Space.Full}. */
  public StateLayer through(Move move, StateLayer layer) {
    return through(move, layer, 0);
  }

  /** Does the same for a next layer that is likely to have at least some states. */
  public StateLayer through(Move move, StateLayer layer, double likely) {
    long states = layer.states();
    // No count exceeds all counts so far times the ways of the variables.
    double ways = move.growthBits();
    int limbs = (int) ((layer.bits + Words.bits(states) + 1.02 * ways + 1) / Limbs.BITS) + 1;
    double expected = Math.max(likely, (double) states * GROWTH);
    double wanted =
        Math.max(
            Math.min(FEW_SHARDS, expected / STATES_PER_SHARD), expected / STATES_PER_LARGE_SHARD);
    int shards = Integer.highestOneBit((int) Math.max(1, Math.min(MAX_SHARDS, wanted)));
    int threads = Math.max(1, Math.min(Workers.current().threads(), shards / SHARDS_PER_THREAD));
    while (shares.size() < threads) {
      shares.add(new LayerShare(space, pool));
    }
    List<Move.Mover> movers = new ArrayList<>();
    List<Outbox> toLines = new ArrayList<>();
    List<Outbox> toStates = new ArrayList<>();
    for (LayerShare own : shares.subList(0, threads)) {
      movers.add(own.begin(move, limbs, shards));
      toLines.add(own.toLines);
      toStates.add(own.toStates);
    }
    boolean lines = move.lineWords() > 0;
    Task spread =
        (thread, page) ->
            shares.get(thread).spread(layer, layer.pages.get(page), movers.get(thread));
    if (lines) {
      deal(threads, new AtomicInteger(), layer.pages.size(), Double.POSITIVE_INFINITY, spread);
    }
    int sources = lines ? shards : layer.pages.size();
    List<List<long[]>> merged = new ArrayList<>(Collections.nCopies(shards, List.of()));
    for (AtomicInteger next = new AtomicInteger(); next.get() < sources; ) {
      deal(
          threads,
          next,
          sources,
          wave / threads,
          lines
              ? (thread, shard) ->
                  shares.get(thread).walk(Outbox.collect(toLines, shard), move, movers.get(thread))
              : spread);
      deal(
          threads,
          new AtomicInteger(),
          shards,
          Double.POSITIVE_INFINITY,
          (thread, shard) ->
              merged.set(
                  shard,
                  shares.get(thread).merge(Outbox.collect(toStates, shard), merged.get(shard))));
      for (Outbox outbox : toStates) {
        outbox.clear(shards);
      }
    }
    int bits = 0;
    for (LayerShare own : shares.subList(0, threads)) {
      bits = Math.max(bits, Limbs.read(own.union, 0, limbs).bitLength());
      work += own.work;
      records += own.records;
    }
    List<long[]> pages = new ArrayList<>();
    merged.forEach(pages::addAll);
    return new StateLayer(pages, move.words(), limbs, bits);
  }

  /** Uses the memory of a layer for later ones. It must never be read again. */
  public void overwrite(StateLayer layer) {
    layer.pages.forEach(pool::giveBack);
  }

  /**
   * Deals out the shards from the next one on, to each thread until its successors fill some words.
   */
  private void deal(int threads, AtomicInteger next, int shards, double words, Task task) {
    IntConsumer takeTurns =
        thread -> {
          LayerShare own = shares.get(thread);
          while ((double) own.toStates.filled <= words) {
            int shard = next.getAndIncrement();
            if (shard >= shards) {
              return;
            }
            task.run(thread, shard);
          }
        };
    if (threads == 1) {
      takeTurns.accept(0);
    } else {
      Workers.current().forEach(threads, takeTurns);
    }
  }
}
