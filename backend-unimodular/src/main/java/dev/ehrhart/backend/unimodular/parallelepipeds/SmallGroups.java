package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PackedWalk;

/**
 * Counts the points of small half-open parallelepipeds by height, if all n rays have height 1.
 *
 * <p>The group grows from the origin by one column g at a time. If H is the part so far, the cosets
 * H + k·g are new until k·g lies in H. Looking through H for it costs no more than listing a coset,
 * so no Hermite form is needed.
 */
final class SmallGroups {
  // A listed point is its words, and its height.
  private static final int STRIDE = PackedStep.WORDS + 1;

  private final int rank;
  private final int[] columns;
  private final PackedStep step;
  private final PackedStep start;
  private final long[] histogram;
  private long[] points = {};

  /**
   * Takes a histogram with an entry for each height from 0 to n, and columns that generate the
   * lattice.
   */
  SmallGroups(long[] histogram, int[] columns) {
    this.columns = columns;
    this.histogram = histogram;
    rank = histogram.length - 1;
    step = new PackedStep(rank);
    start = new PackedStep(rank);
  }

  /** Adds the present simplex of a walk. */
  void add(PackedWalk simplex) {
    int size = simplex.determinant();
    start.height = Long.bitCount(simplex.removed());
    histogram[start.height]++;
    if (size > 1) {
      // A coordinate in (0, D] is held less 1, so that it wraps like the others.
      for (int word = 0; word < PackedStep.WORDS; word++) {
        start.words[word] = step.spread(simplex.removed(), word) * (size - 1);
      }
      addListed(simplex);
    }
  }

  /** Does the same for a moved apex. */
  void add(PackedWalk simplex, Offset offset) {
    start.read(offset, simplex.determinant());
    histogram[start.height]++;
    if (simplex.determinant() > 1) {
      addListed(simplex);
    }
  }

  /** Adds all points but the start. */
  private void addListed(PackedWalk simplex) {
    int size = simplex.determinant();
    if (points.length < STRIDE * size) {
      points = new long[2 * STRIDE * size];
    }
    for (int word = 0; word < PackedStep.WORDS; word++) {
      points[word] = step.bias(size) + start.words[word];
    }
    points[STRIDE - 1] = start.height;
    for (int i = 0, known = STRIDE; known < STRIDE * size; i++) {
      if (step.read(simplex, columns[i])) {
        known = extend(known, size);
      }
    }
  }

  /**
   * Adds the cosets that the step reaches from the points up to an index, and returns their end.
   */
  private int extend(int known, int size) {
    long[] list = points;
    int end = known;
    for (int from = 0, coset = 0; end < STRIDE * size; from += STRIDE, end += STRIDE) {
      long x = list[from] + step.words[0];
      long y = list[from + 1] + step.words[1];
      long z = list[from + 2] + step.words[2];
      long xWraps = (x >>> step.top) & step.ones;
      long yWraps = (y >>> step.top) & step.ones;
      long zWraps = (z >>> step.top) & step.ones;
      list[end] = x - xWraps * size;
      list[end + 1] = y - yWraps * size;
      list[end + 2] = z - zWraps * size;
      list[end + 3] = list[from + 3] + step.height - step.sum(xWraps + yWraps + zWraps);
      if (from == coset) {
        if (isAmong(list, end, known)) {
          break;
        }
        coset += known;
      }
      histogram[(int) list[end + 3]]++;
    }
    return end;
  }

  private static boolean isAmong(long[] list, int point, int end) {
    int at = 0;
    while (at < end
        && ((list[at] ^ list[point])
                | (list[at + 1] ^ list[point + 1])
                | (list[at + 2] ^ list[point + 2]))
            != 0) {
      at += STRIDE;
    }
    return at < end;
  }
}
