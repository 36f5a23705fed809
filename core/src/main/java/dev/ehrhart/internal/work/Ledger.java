package dev.ehrhart.internal.work;

import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.algebra.jobs.TunedJob.Share;
import dev.ehrhart.spi.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which units of one job are finished, and the sum of their tallies. The units of a block are kept
 * apart until the block is whole, and are settled then.
 */
final class Ledger {
  private final Block settled;
  private final TreeMap<Long, Block> open = new TreeMap<>();

  // Set during a change. If memory runs out halfway it stays set, and the ledger is never read.
  private boolean torn;

  Ledger() {
    this(Block.endless(), List.of());
  }

  Ledger(Block settled, List<Block> open) {
    this.settled = settled;
    for (Block block : open) {
      this.open.put(block.first, block);
    }
  }

  /** Returns the hash of a block that starts at a place. */
  static long name(long first, Share share) {
    return Long.parseUnsignedLong(
        Digest.of(first + " " + share.parts() + " " + share.block()), 0, Long.BYTES * 2, 16);
  }

  synchronized boolean isFinished(long place) {
    Block block = openAt(place);
    return (block != null ? block : settled).isFinished(place);
  }

  /**
   * Adds a unit's tally and marks the unit, or else spoils the ledger.
   *
   * @param share the unit's place in its block, if blocks are kept
   */
  synchronized void finish(long place, @Nullable Share share, Tally tally) {
    if (torn) {
      return;
    }
    torn = true;
    Block block = openAt(place);
    if (block == null && share != null) {
      long first = place - share.part();
      block = new Block(first, first + share.parts(), name(first, share));
      open.put(first, block);
    }
    (block != null ? block : settled).finish(place, tally);
    if (block != null && block.isWhole()) {
      open.remove(block.first);
      settled.absorb(block);
    }
    torn = false;
  }

  synchronized long finished() {
    long finished = settled.finished();
    for (Block block : open.values()) {
      finished += block.finished();
    }
    return finished;
  }

  /** Returns a copy, unless a change was cut short. */
  synchronized Optional<Ledger> snapshot() {
    if (torn) {
      return Optional.empty();
    }
    List<Block> copies = new ArrayList<>();
    for (Block block : open.values()) {
      copies.add(block.copy());
    }
    return Optional.of(new Ledger(settled.copy(), copies));
  }

  /** Returns the live settled part, which only a snapshot or a finished job may read. */
  Block settled() {
    return settled;
  }

  synchronized List<Block> open() {
    return List.copyOf(open.values());
  }

  private @Nullable Block openAt(long place) {
    Map.Entry<Long, Block> below = open.floorEntry(place);
    return below != null && place < below.getValue().end ? below.getValue() : null;
  }
}
