package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.spi.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;

/** Takes a layer through a stage, on all the threads that there are if it is large. */
final class Passage {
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
  private final double wave;
  private final List<LayerShare> hands = new ArrayList<>();

  /** The steps of all passages so far. */
  long work;

  Passage(long words) {
    space = new Space(words);
    wave = SHARE_OF_A_WAVE * (double) words;
  }

  /** Returns the next layer, or throws {@link Space.Full}. */
  StateLayer through(Transition stage, StateLayer layer) {
    long states = layer.states();
    // No count exceeds all counts so far times the ways of the variables. The logarithm is within
    // 1%.
    double ways = Logarithms.ofBinomial(stage.span, stage.copies);
    int limbs = (int) ((layer.bits + Words.bits(states) + 1.02 * ways + 1) / Limbs.BITS) + 1;
    double expected = (double) states * GROWTH;
    double wanted =
        Math.max(
            Math.min(FEW_SHARDS, expected / STATES_PER_SHARD), expected / STATES_PER_LARGE_SHARD);
    int shards = Integer.highestOneBit((int) Math.max(1, Math.min(MAX_SHARDS, wanted)));
    int threads = Math.max(1, Math.min(Workers.current().threads(), shards / SHARDS_PER_THREAD));
    while (hands.size() < threads) {
      hands.add(new LayerShare(space, stage));
    }
    List<Outbox> toLines = new ArrayList<>();
    List<Outbox> toStates = new ArrayList<>();
    for (LayerShare hand : hands.subList(0, threads)) {
      hand.begin(stage, limbs, shards);
      toLines.add(hand.toLines);
      toStates.add(hand.toStates);
    }
    Lines lines = stage.lines;
    ObjIntConsumer<LayerShare> spread = (hand, shard) -> hand.spread(layer, layer.shards[shard]);
    if (lines != null) {
      share(threads, new AtomicInteger(), layer.shards.length, Double.POSITIVE_INFINITY, spread);
    }
    int sources = lines == null ? layer.shards.length : shards;
    long[][] merged = new long[shards][0];
    for (AtomicInteger next = new AtomicInteger(); next.get() < sources; ) {
      share(
          threads,
          next,
          sources,
          wave / threads,
          lines == null ? spread : (hand, shard) -> hand.walk(toLines, shard, lines));
      share(
          threads,
          new AtomicInteger(),
          shards,
          Double.POSITIVE_INFINITY,
          (hand, shard) -> merged[shard] = hand.merge(toStates, shard, merged[shard]));
      for (Outbox outbox : toStates) {
        outbox.clear(shards);
      }
    }
    int bits = 0;
    for (LayerShare hand : hands.subList(0, threads)) {
      bits = Math.max(bits, Limbs.read(hand.union, 0, limbs).bitLength());
      work += hand.work;
    }
    return new StateLayer(merged, stage.after.words, limbs, bits);
  }

  /**
   * Deals out the shards from the next one on, to each hand until its successors fill some words.
   */
  private void share(
      int threads, AtomicInteger next, int shards, double words, ObjIntConsumer<LayerShare> task) {
    IntConsumer takeTurns =
        thread -> {
          LayerShare hand = hands.get(thread);
          while ((double) hand.toStates.filled() <= words) {
            int shard = next.getAndIncrement();
            if (shard >= shards) {
              return;
            }
            task.accept(hand, shard);
          }
        };
    if (threads == 1) {
      takeTurns.accept(0);
    } else {
      Workers.current().forEach(threads, takeTurns);
    }
  }
}
