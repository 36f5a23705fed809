package dev.ehrhart.backend.search.sweep;

import java.util.Arrays;

/**
 * The sorted state that a value leads to, with its key. Along a line few residuals change, so the
 * next state is made by moving just those to their new places.
 */
final class Successor {
  final long[] key;
  private final Transition stage;
  private final long[] state;
  // The residuals that the step changes and keeps.
  private final int[] moving;
  // Rows that share a field must all be looked at.
  private final boolean slides;
  private long value;

  Successor(Transition stage) {
    this.stage = stage;
    state = new long[stage.after.lows.length];
    key = new long[stage.after.words];
    int[] found = new int[stage.targets.length];
    int moved = 0;
    int kept = 0;
    for (int i = 0; i < found.length; i++) {
      kept += stage.targets[i] >= 0 ? 1 : 0;
      if (stage.targets[i] >= 0 && stage.coefficients[i] != 0) {
        found[moved++] = i;
      }
    }
    moving = Arrays.copyOf(found, moved);
    slides = kept == state.length;
  }

  /** Goes to the state after a sum x, and tells whether that can lead to a point. */
  boolean jump(long[] residuals, long x) {
    if (!stage.advance(residuals, x, state)) {
      return false;
    }
    stage.sort(state);
    stage.after.pack(state, key);
    value = x;
    return true;
  }

  /** Does the same, if the last move was from these residuals too and has succeeded. */
  boolean slide(long[] residuals, long x) {
    if (!slides) {
      return jump(residuals, x);
    }
    for (int i : moving) {
      int field = stage.targets[i];
      long high = stage.after.highs[field];
      long residual = residuals[i] - stage.coefficients[i] * x;
      if (residual < stage.after.lows[field] || (residual > high && stage.equations[i])) {
        return false;
      }
      replace(
          stage.runStarts[field],
          Math.min(high, residuals[i] - stage.coefficients[i] * value),
          Math.min(high, residual));
    }
    value = x;
    return true;
  }

  /** Replaces a residual in the run with some start, and keeps that sorted. */
  private void replace(int start, long old, long fresh) {
    int place = start;
    while (state[place] != old) {
      place++;
    }
    // The first of equal residuals passes none of them on its way down.
    for (; place > start && state[place - 1] > fresh; place--) {
      set(place, state[place - 1]);
    }
    for (;
        fresh > old
            && place + 1 < state.length
            && stage.runStarts[place + 1] == start
            && state[place + 1] < fresh;
        place++) {
      set(place, state[place + 1]);
    }
    set(place, fresh);
  }

  private void set(int field, long residual) {
    stage.after.add(key, field, residual - state[field]);
    state[field] = residual;
  }
}
