package dev.ehrhart.backend.lp;

import java.util.BitSet;

/**
 * A guess at a vertex: the basic variables, and those of the others that are 1 rather than 0. There
 * may be too few or too many basic ones, and they may be dependent.
 */
record Basis(BitSet basic, BitSet atOne) {
  static Basis empty() {
    return new Basis(new BitSet(), new BitSet());
  }
}
