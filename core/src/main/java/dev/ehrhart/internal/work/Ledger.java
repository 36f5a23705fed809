package dev.ehrhart.internal.work;

import dev.ehrhart.spi.Tally;
import java.util.List;
import java.util.TreeSet;

/**
 * Which units of one job are finished, by their place in its stream, and the sum of their tallies.
 * Its monitor keeps the two consistent.
 */
final class Ledger {
  private final Tally sum;
  // All units below the mark are finished, and so are the stragglers above it.
  private final TreeSet<Long> stragglers;
  private long mark;

  Ledger() {
    this(0, List.of(), Tally.empty());
  }

  Ledger(long mark, List<Long> stragglers, Tally sum) {
    this.mark = mark;
    this.stragglers = new TreeSet<>(stragglers);
    this.sum = sum;
  }

  synchronized boolean isFinished(long unit) {
    return unit < mark || stragglers.contains(unit);
  }

  synchronized void finish(long unit, Tally tally) {
    sum.add(tally);
    stragglers.add(unit);
    while (stragglers.remove(mark)) {
      mark++;
    }
  }

  synchronized long finished() {
    return mark + stragglers.size();
  }

  synchronized Ledger snapshot() {
    return new Ledger(mark, stragglers(), Tally.empty().add(sum));
  }

  synchronized long mark() {
    return mark;
  }

  synchronized List<Long> stragglers() {
    return List.copyOf(stragglers);
  }

  /** Returns the live sum, which only a snapshot or a finished job may read. */
  Tally sum() {
    return sum;
  }
}
