package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.backend.search.costs.Logarithms;
import dev.ehrhart.backend.search.layers.Passage;
import dev.ehrhart.backend.search.layers.Space;
import dev.ehrhart.backend.search.layers.StateLayer;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Workers;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sweep for one dilation, which can be stopped after any layer and taken up again. */
final class Count {
  // The buffers of one count get this share of the heap. Its layers take up to as much again.
  private static final int SHARES_OF_THE_HEAP = 3;
  private static final double GAP_CARRIED = 0.8;
  private static final double LONGER_TURN = 6;
  // Of the states that its bound allows, the next layer gets shards for this share.
  private static final double LIKELY_SHARE = 1.0 / 16;
  private static final long MIN_WORDS = 1 << 10;
  // The buffers take about five words for each of a layer, and the next layer may be far larger.
  private static final int WORDS_PER_WORD_OF_A_SMALL_LAYER = 32;

  final List<Transition> stages;
  private final Dilation dilation;
  private final @Nullable Mirror mirror;
  private long words;
  // For each layer: its states once it is made, and until then a bound on them.
  private final double[] sizes;
  private StateLayer layer = StateLayer.first(1);
  // The earlier of the mirror's two layers, from when it is made until the two have met.
  private @Nullable StateLayer mirrored;
  private int done;
  private double share = 1;
  private @Nullable Passage passage;
  // A trial compares the estimates of all its counts after each layer of one.
  private double estimate;
  private int estimatedAt = -1;
  // The steps with which the next layer was begun in vain.
  private double tooFewSteps;

  /** The steps so far. */
  double work;

  /** Takes the words of memory for its buffers. Large numbers are a {@code BeyondWords}. */
  Count(Layout layout, Dilation dilation, long words) {
    this.words = words;
    this.dilation = dilation;
    mirror = layout.mirror != null && layout.mirror.fits(layout, dilation) ? layout.mirror : null;
    stages = Transition.all(layout, dilation);
    sizes = new double[stages.size() + 1];
    sizes[0] = 1;
    // The states are also determined by the fixed variables that are still in an open row.
    double[] released = new double[stages.size()];
    double bits = 0;
    for (int s = 0; s < stages.size(); s++) {
      Transition stage = stages.get(s);

      double values =
          Logarithms.of(
              stage.isForced || stage.pivot < 0 ? (double) stage.span + 1 : stage.successors());
      released[layout.steps.get(s).lastNeeded] += values;
      bits += values - released[s];
      sizes[s + 1] =
          Math.min(
              sizes[s] * stage.successors(), Logarithms.power(Math.min(bits, stage.stateBits())));
    }
  }

  /** Returns the words of memory for each of some counts that run at once. */
  static long words(int counts) {
    return Runtime.getRuntime().maxMemory() / Long.BYTES / SHARES_OF_THE_HEAP / counts;
  }

  boolean isDone() {
    return done == stages.size() || layer.states() == 0;
  }

  /** Returns the states of a layer: its bound is lowered as much as that of the latest one was. */
  double states(int index) {
    return index <= done ? sizes[index] : isDone() ? 0 : Math.max(1, share * sizes[index]);
  }

  /** Estimates the steps for some of the stages that are left. */
  double workAhead(int count) {
    double steps = 0;
    double before = states(done);
    int end = mirror != null && done <= mirror.late ? mirror.late : stages.size();
    for (int s = done; s < end && s - done < count; s++) {
      Transition stage = stages.get(s);
      double after = Math.min(states(s + 1), before * stage.successors());
      steps +=
          (before + after)
              * (double) (CostModel.stepsPerRecord(stage.targets.length, 1) + stage.copies);
      before = after;
    }
    return steps;
  }

  /** Returns the steps that are left if no layer is larger than the latest. */
  double workIfLevel() {
    return workIfLevel((double) layer.states());
  }

  private double workIfLevel(double states) {
    return isDone()
        ? 0
        : 2
            * states
            * (stages.size() - done)
            * (double) CostModel.stepsPerRecord(stages.get(done).targets.length, 1);
  }

  /** Estimates the steps for all stages that are left. */
  double workLeft() {
    if (estimatedAt != done) {
      estimate = Math.min(workAhead(Integer.MAX_VALUE), workIfLevel(likelyPeak()));
      estimatedAt = done;
    }
    return estimate;
  }

  /**
   * After a quarter of the way, the layers are taken to grow with each doubling of it as with the
   * last.
   */
  private double likelyPeak() {
    if (4 * done < stages.size() || done < 2) {
      return Double.POSITIVE_INFINITY;
    }
    double peak = peakUpTo(done);
    double growth = peak / peakUpTo(done / 2);
    return peak
        * Logarithms.power(Logarithms.of(growth) * Logarithms.of((double) stages.size() / done));
  }

  private double peakUpTo(int last) {
    double peak = 0;
    for (int s = 0; s <= last; s++) {
      peak = Math.max(peak, sizes[s]);
    }
    return peak;
  }

  /** Estimates the bytes for the largest layer that is left. */
  double bytesAhead() {
    double bytes = 0;
    double states = states(done);
    double peak = likelyPeak();
    for (int s = done; s < stages.size(); s++) {
      states = Math.min(Math.min(states(s + 1), peak), states * stages.get(s).successors());
      bytes =
          Math.max(
              bytes,
              states * (stages.get(s).after.words + 1) * CostModel.BYTES_PER_WORD_OF_A_LAYER);
    }
    return bytes;
  }

  /** Makes one more layer, and tells whether there was memory for it. */
  boolean advance() {
    if (mirror != null && mirrored != null && done == mirror.late) {
      meet(mirror, mirrored);
      return true;
    }
    // A layer that ran out of steps starts from nothing, so it waits for a far longer turn.
    long left = Budget.left();
    if ((double) left < Math.min(workAhead(1) / 2, LONGER_TURN * tooFewSteps)) {
      throw Budget.postponed();
    }
    tooFewSteps = (double) left;
    Passage current = passage != null ? passage : new Passage(words);
    passage = null;
    long before = current.work;
    StateLayer earlier = layer;
    try {
      layer = current.through(stages.get(done), earlier, LIKELY_SHARE * states(done + 1));
    } catch (Space.Full full) {
      tooFewSteps = 0;
      return false;
    }
    tooFewSteps = 0;
    if (earlier != mirrored) {
      current.overwrite(earlier);
    }
    work += (double) (current.work - before);
    done++;
    // The bound is mostly furthest off in narrow layers, so only part of the gap is carried over.
    double gap = Logarithms.of(Math.max(1, sizes[done] / (double) Math.max(1, layer.states())));
    share = 1 / Logarithms.power(GAP_CARRIED * gap);
    sizes[done] = (double) layer.states();
    if (mirror != null && done == mirror.early) {
      mirrored = layer;
    }
    passage = isDone() ? null : current;
    return true;
  }

  /** Skips the stages that are left, unless there is no memory for that. */
  private void meet(Mirror middle, StateLayer earlier) {
    passage = null;
    try {
      layer = StateLayer.last(middle.meet(dilation, stages, earlier, layer, new Space(words)));
      while (done < stages.size()) {
        done++;
        sizes[done] = sizes[stages.size() - done];
      }
    } catch (Space.Full full) {
      // The sweep goes on as it would without a mirror.
    }
    mirrored = null;
  }

  /**
   * Goes on while its layers are small beside its memory, and tells whether that was to the end.
   */
  boolean finishesSmall() {
    while (!isDone() && layer.length() < words / WORDS_PER_WORD_OF_A_SMALL_LAYER) {
      if (!advance()) {
        break;
      }
    }
    passage = null;
    return isDone();
  }

  /** Returns the number of points, with the memory of all counts. */
  BigInteger finishAlone() {
    words = Math.max(words, words(1));
    return finish();
  }

  /** Returns the number of points. */
  BigInteger finish() {
    while (!isDone()) {
      if (layer.states() > CostModel.STATES_WORTH_A_REPORT) {
        Workers.current().progress(Sweep.METHOD, done, stages.size());
      }
      if (!advance()) {
        return inHalves(layer, done, words);
      }
    }
    return layer.total();
  }

  /**
   * What does not fit is swept in halves. Their states are no longer merged, so that takes longer.
   */
  private BigInteger inHalves(StateLayer whole, int first, long space) {
    long left = space - whole.length() / 2;
    if (whole.states() < 2 || left < MIN_WORDS) {
      throw new LimitExceededException("the sweep has more partial sums than fit in the memory");
    }
    BigInteger sum = BigInteger.ZERO;
    for (StateLayer half : whole.halves()) {
      int s = first;
      StateLayer reached = half;
      try {
        for (Passage own = new Passage(left); s < stages.size(); s++) {
          reached = own.through(stages.get(s), reached);
        }
        sum = sum.add(reached.total());
      } catch (Space.Full full) {
        sum = sum.add(inHalves(reached, s, left));
      }
    }
    return sum;
  }
}
