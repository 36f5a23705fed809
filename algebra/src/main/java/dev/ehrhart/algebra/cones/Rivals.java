package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Workers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several searches for the same rays, which take equal turns on all threads until one has them.
 * Each hull method is hopeless on some inputs, and nothing cheap tells which.
 */
final class Rivals implements RaySearch {
  private static final String PHASE = "convex hull";
  private static final double STEPS_PER_TURN = 1 << 23;
  private static final int TURNS_PER_REPORT = 8;
  private static final long PROGRESS_UNITS = 1000;

  private final List<Entry> entries = new ArrayList<>();

  private @Nullable List<IntVector> found;
  private @Nullable OutOfMemoryError shortage;
  private long turns;
  private double fraction;

  /** Thrown by a search that has found that no other can succeed either. */
  static final class Hopeless extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Thrown by a search that leaves the field to the others. */
  static final class Withdrawn extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Rivals(List<RaySearch> searches) {
    for (RaySearch search : searches) {
      entries.add(new Entry(search));
    }
  }

  /** Advances to the end, and reports progress if that is far. */
  List<IntVector> finish() {
    List<IntVector> rays = found;
    while (rays == null) {
      rays = advance();
      if (rays == null ? turns % TURNS_PER_REPORT == 0 : turns > TURNS_PER_REPORT) {
        long done = Math.min(PROGRESS_UNITS - 1, (long) (fraction * PROGRESS_UNITS));
        Workers.current().progress(PHASE, rays == null ? done : PROGRESS_UNITS, PROGRESS_UNITS);
      }
    }
    return rays;
  }

  @Override
  public @Nullable List<IntVector> advance() {
    if (found != null) {
      return found;
    }
    if (entries.isEmpty()) {
      if (shortage != null) {
        throw shortage;
      }
      throw DoubleDescription.tooManyRays();
    }
    try {
      Workers.current().forEach(entries.size(), i -> entries.get(i).takeTurn());
    } catch (Hopeless e) {
      entries.clear();
      shortage = null;
      throw DoubleDescription.tooManyRays();
    }
    turns++;
    for (Entry entry : entries) {
      found = found == null ? entry.rays : found;

      shortage = entry.shortage == null ? shortage : entry.shortage;
      fraction = Math.max(fraction, entry.search.fraction());
      entry.credit += STEPS_PER_TURN * entry.search.share((double) turns * STEPS_PER_TURN);
    }
    entries.removeIf(entry -> found != null || entry.isOut);
    return found;
  }

  @Override
  public double fraction() {
    return fraction;
  }

  private static final class Entry {
    final RaySearch search;
    double credit;
    @Nullable List<IntVector> rays;
    boolean isOut;
    @Nullable OutOfMemoryError shortage;

    Entry(RaySearch search) {
      this.search = search;
      credit = STEPS_PER_TURN * search.share(0);
    }

    void takeTurn() {
      Budget meter = new Budget(Double.POSITIVE_INFINITY);
      try {
        meter.cover(() -> useCredit(meter));
      } catch (Withdrawn | LimitExceededException e) {
        isOut = true;
      } catch (OutOfMemoryError e) {
        // The search may have been half way through a change, so it must never be asked again.
        isOut = true;
        shortage = e;
      } finally {
        credit -= (double) meter.spent();
      }
    }

    private Entry useCredit(Budget meter) {
      while (rays == null && !isOut && (double) meter.spent() < credit) {
        rays = search.advance();
      }
      return this;
    }
  }
}
