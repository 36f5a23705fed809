package dev.ehrhart.algebra.levels;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;

/** A range cut into single points and the open intervals between them, in ascending order. */
public final class Cells {
  // In half steps: cell 2i is cut i, and cell 2i + 1 lies after it. An open start skips cell 0.
  private final Rational[] cuts;
  private final int skipped;
  private final int size;

  private Cells(Rational[] cuts, int skipped, int size) {
    this.cuts = cuts;
    this.skipped = skipped;
    this.size = size;
  }

  /** Cuts a range at some points between its ends, and at the ends. */
  public static Cells of(Interval range, List<Rational> cuts) {
    List<Rational> all = new ArrayList<>(cuts);
    all.add(range.from());
    all.add(range.to());
    all.sort(
        (a, b) -> {
          CancelledException.throwIfInterrupted();
          return a.compareTo(b);
        });
    int distinct = 1;
    for (int i = 1; i < all.size(); i++) {
      if (!all.get(i).equals(all.get(distinct - 1))) {
        all.set(distinct++, all.get(i));
      }
    }
    Rational[] sorted = all.subList(0, distinct).toArray(new Rational[0]);
    int skipped = range.includesFrom() ? 0 : 1;
    return new Cells(sorted, skipped, 2 * sorted.length - skipped - (range.includesTo() ? 1 : 2));
  }

  /** Returns a rational strictly between two others, and hardly longer to write. */
  public static Rational between(Rational low, Rational high) {
    return Rational.of(
        low.numerator().add(high.numerator()), low.denominator().add(high.denominator()));
  }

  public int size() {
    return size;
  }

  /** Returns a point of a cell. */
  private Rational sample(int cell) {
    int half = cell + skipped;
    return half % 2 == 0 ? cuts[half / 2] : between(cuts[half / 2], cuts[half / 2 + 1]);
  }

  /** Returns the lower end of a cell. */
  public Rational start(int cell) {
    return cuts[(cell + skipped) / 2];
  }

  public boolean isPoint(int cell) {
    return (cell + skipped) % 2 == 0;
  }

  /** Returns a point of each cell, moved by 0, d, …, (periods − 1)·d in turn. */
  public List<Rational> samples(Rational period, int periods) {
    List<Rational> samples = new ArrayList<>();
    for (int i = 0; i < Math.multiplyExact(size, periods); i++) {
      CancelledException.throwIfInterrupted();
      samples.add(i < size ? sample(i) : samples.get(i - size).add(period));
    }
    return samples;
  }

  /** Returns the union of the cells from one to another, both included. */
  public Interval span(int first, int last) {
    int low = first + skipped;
    int high = last + skipped;
    return Interval.of(cuts[low / 2], low % 2 == 0, cuts[(high + 1) / 2], high % 2 == 0);
  }

  /** Returns an interval moved to the right. */
  public static Interval shift(Interval interval, Rational distance) {
    return Interval.of(
        interval.from().add(distance),
        interval.includesFrom(),
        interval.to().add(distance),
        interval.includesTo());
  }
}
