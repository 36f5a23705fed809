package dev.ehrhart.algebra.symmetry;

import dev.ehrhart.algebra.vectors.IntVector;
import java.io.Serializable;

/** A matrix g in GL(Z) that permutes some vectors v_i, together with that permutation. */
public final class Automorphism implements Serializable {
  private static final long serialVersionUID = 1L;

  final int[] images;
  private final IntVector[] rows;
  private final IntVector[] columns;

  Automorphism(int[] images, IntVector[] columns) {
    this.images = images;
    this.columns = columns;
    rows = IntVector.transpose(columns, columns.length);
  }

  /** Returns the j with g·v_i = v_j. */
  public int image(int i) {
    return images[i];
  }

  /** Returns g·x. */
  public IntVector apply(IntVector x) {
    return x.dots(rows);
  }

  /**
   * Returns gᵀ·x. If the v_i are the facets of a cone, this permutes its rays, and the other way
   * round.
   */
  public IntVector applyTransposed(IntVector x) {
    return x.dots(columns);
  }
}
