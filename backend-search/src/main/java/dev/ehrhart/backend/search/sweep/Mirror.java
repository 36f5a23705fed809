package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.backend.search.layers.KeyIndex;
import dev.ehrhart.backend.search.layers.Limbs;
import dev.ehrhart.backend.search.layers.Space;
import dev.ehrhart.backend.search.layers.StateLayer;
import dev.ehrhart.spi.Budget;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Meets in the middle, if the system is the same with its steps reversed, as a table with equal
 * margins is when it is turned upside down.
 *
 * <p>The last p steps then mirror the first p. So the ways to go on from residuals r before the
 * last p steps are the ways by which the first p add r to the mirrored rows, and those are in an
 * earlier layer. A sorted state holds the ways to all states of its orbit, so they are divided by
 * its size. That saves p layers, up to half of all.
 */
final class Mirror implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NO_ROW = -1;

  /** The number p of steps before the earlier layer, and the number before the later one. */
  final int early;

  final int late;
  // For each row, its mirror image.
  private final int[] images;
  // For each field of the earlier layer: its row, and the field of the later one with its image.
  private final int[] rows;
  private final int[] sources;

  private Mirror(int early, int late, int[] images, int[] rows, int[] sources) {
    this.early = early;
    this.late = late;
    this.images = images;
    this.rows = rows;
    this.sources = sources;
  }

  /** Returns the mirror that saves the most steps, if the matrix has any. */
  static Optional<Mirror> of(Layout layout) {
    int steps = layout.steps.size();
    int[] images = images(layout);
    // Meeting costs about as much as two steps.
    for (int early = steps / 2; images.length > 0 && early >= 2; early--) {
      int[] rows = rowsOfFields(layout, early);
      int[] lateRows = rowsOfFields(layout, steps - early);
      if (rows.length > 0 && lateRows.length == rows.length) {
        int[] fieldOfRow = new int[images.length];
        for (int field = 0; field < rows.length; field++) {
          fieldOfRow[lateRows[field]] = field;
        }
        int[] sources = new int[rows.length];
        for (int field = 0; field < rows.length; field++) {
          sources[field] = fieldOfRow[images[rows[field]]];
        }
        Mirror mirror = new Mirror(early, steps - early, images, rows, sources);
        if (mirror.keepsRuns(layout)) {
          return Optional.of(mirror);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether the numbers of a count are symmetric too. */
  boolean fits(Layout layout, Dilation dilation) {
    boolean fits = true;
    for (int s = 0; s < late; s++) {
      fits &= dilation.ranges[s] == dilation.ranges[early + late - 1 - s];
    }
    for (int row = 0; row < images.length; row++) {
      fits &= dilation.sides[row] == dilation.sides[images[row]];
    }
    // Only with equal right sides do the permutations of residuals also permute the sums.
    int[] runStarts = layout.steps.get(early - 1).runStarts;
    for (int field = 0; field < rows.length; field++) {
      fits &= dilation.sides[rows[field]] == dilation.sides[rows[runStarts[field]]];
    }
    return fits;
  }

  /** Returns the number of points from the two layers, or throws {@link Space.Full}. */
  BigInteger meet(
      Dilation dilation,
      List<Transition> stages,
      StateLayer first,
      StateLayer second,
      Space space) {
    Transition stage = stages.get(early - 1);
    int stride = first.words + first.limbs;
    KeyIndex index = new KeyIndex(space);
    index.clear(Math.toIntExact(first.states() + 1), first.words, stride);
    Budget.spend(first.length());
    first.forEach(
        (page, at) -> System.arraycopy(page, at, index.entries, index.find(page, at), stride));
    long[] residuals = new long[rows.length];
    long[] image = new long[rows.length];
    long[] key = new long[first.words];
    BigInteger[] total = {BigInteger.ZERO};
    second.forEach(
        (page, at) -> {
          Budget.spend(2 * CostModel.STEPS_PER_BIG_PRODUCT);
          stages.get(late - 1).after.unpack(page, at, residuals);
          boolean inside = true;
          for (int field = 0; field < rows.length; field++) {
            image[field] = dilation.sides[rows[field]] - residuals[sources[field]];
            inside &=
                image[field] >= stage.after.lows[field] && image[field] <= stage.after.highs[field];
          }
          stage.sort(image);
          stage.after.pack(image, key);
          int entry = inside ? index.lookUp(key, 0) : -1;
          if (entry >= 0) {
            BigInteger onwards =
                Limbs.read(index.entries, entry + first.words, first.limbs)
                    .divide(stage.orbit(image));
            total[0] =
                total[0].add(onwards.multiply(Limbs.read(page, at + second.words, second.limbs)));
          }
        });
    return total[0];
  }

  /** Returns the image of each row, or none unless all have one. */
  private static int[] images(Layout layout) {
    int last = layout.steps.size() - 1;
    for (int s = 0; s < last - s; s++) {
      if (layout.steps.get(s).variables.length != layout.steps.get(last - s).variables.length) {
        return new int[0];
      }
    }
    Map<Integer, Integer> rowOfTail = new HashMap<>();
    for (int row = 0; row < layout.wholeRows.length; row++) {
      if (rowOfTail.put(layout.wholeRows[row], row) != null) {
        return new int[0];
      }
    }
    int[] images = new int[layout.wholeRows.length];
    for (int row = 0; row < images.length; row++) {
      int image = Tail.NONE;
      for (int at = layout.wholeRows[row]; at != Tail.NONE; at = layout.tails.get(at).next) {
        Tail tail = layout.tails.get(at);
        Integer known =
            layout.number(new Tail(last - tail.step, tail.coefficient, tail.equation, image));
        if (known == null) {
          return new int[0];
        }
        image = known;
      }
      images[row] = rowOfTail.getOrDefault(image, NO_ROW);
      if (images[row] == NO_ROW) {
        return new int[0];
      }
    }
    return images;
  }

  /**
   * Returns the row of each field after some steps. There are none unless the layer tells exactly
   * what those steps add to each open row, which must be an equation with a field of its own.
   */
  private static int[] rowsOfFields(Layout layout, int steps) {
    Step step = layout.steps.get(steps - 1);
    if (step.partsTwins) {
      return new int[0];
    }
    Map<Integer, Integer> rowOfTail = new HashMap<>();
    for (int row = 0; row < layout.wholeRows.length; row++) {
      int at = layout.wholeRows[row];
      while (at != Tail.NONE && layout.tails.get(at).step < steps) {
        Budget.spend(1);
        at = layout.tails.get(at).next;
      }
      if (at != Tail.NONE
          && at != layout.wholeRows[row]
          && (!layout.tails.get(at).equation || rowOfTail.put(at, row) != null)) {
        return new int[0];
      }
    }
    int[] rows = new int[step.fields.length];
    for (int field = 0; field < rows.length; field++) {
      rows[field] = Objects.requireNonNull(rowOfTail.get(step.fields[field]));
    }
    return rows;
  }

  /** Tells whether two fields are in one run just if their images are. */
  private boolean keepsRuns(Layout layout) {
    int[] starts = layout.steps.get(early - 1).runStarts;
    int[] lateStarts = layout.steps.get(late - 1).runStarts;
    for (int one = 0; one < rows.length; one++) {
      Budget.spend(one);
      for (int other = 0; other < one; other++) {
        if ((starts[one] == starts[other])
            != (lateStarts[sources[one]] == lateStarts[sources[other]])) {
          return false;
        }
      }
    }
    return true;
  }
}
