package dev.ehrhart.internal.work;

import dev.ehrhart.spi.Tally;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** A run of places in a job's stream, those of them that are finished, and their sum. */
final class Block {
  final long first;
  final long end;
  final Tally sum;

  /** A hash of what the units stand for. Hashes add up when blocks are joined. */
  long names;

  // All units from the first up to the mark are finished, and so are the stragglers above it.
  private final TreeSet<Long> stragglers;
  private long mark;

  Block(long first, long end, long names) {
    this(first, end, names, first, List.of(), Tally.empty());
  }

  Block(long first, long end, long names, long mark, Collection<Long> stragglers, Tally sum) {
    this.first = first;
    this.end = end;
    this.names = names;
    this.mark = mark;
    this.stragglers = new TreeSet<>(stragglers);
    this.sum = sum;
  }

  /** Returns the block of all places, with none finished. */
  static Block endless() {
    return new Block(0, Long.MAX_VALUE, 0);
  }

  boolean isFinished(long place) {
    return (first <= place && place < mark) || stragglers.contains(place);
  }

  boolean isWhole() {
    return mark == end;
  }

  long finished() {
    return mark - first + stragglers.size();
  }

  /** Returns the place after the last finished one. */
  long reach() {
    return stragglers.isEmpty() ? mark : stragglers.last() + 1;
  }

  long mark() {
    return mark;
  }

  List<Long> stragglers() {
    return List.copyOf(stragglers);
  }

  void finish(long place, Tally tally) {
    sum.add(tally);
    tick(place);
  }

  /** Takes in a whole block that lies inside this one. */
  void absorb(Block whole) {
    sum.add(whole.sum);
    names += whole.names;
    for (long place = whole.first; place < whole.end; place++) {
      tick(place);
    }
  }

  Block copy() {
    return new Block(first, end, names, mark, stragglers, Tally.empty().add(sum));
  }

  private void tick(long place) {
    stragglers.add(place);
    while (stragglers.remove(mark)) {
      mark++;
    }
  }
}
