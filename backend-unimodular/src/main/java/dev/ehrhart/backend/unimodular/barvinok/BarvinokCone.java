package dev.ehrhart.backend.unimodular.barvinok;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.util.ArrayList;
import java.util.List;

/**
 * A half-open simplicial cone with a sign, and Barvinok's step on it. Each method chooses its own
 * vector for the step, and keeps what it needs of the generators.
 *
 * <p>For example, (1, 1) splits the cone of (1, 0) and (1, 3) into that of (1, 1) and (1, 3) and
 * that of (1, 0) and (1, 1). Their common ray belongs to the one on whose side a generic point
 * lies. A vector outside the cone gives some children a minus sign.
 */
public final class BarvinokCone {
  private final int sign;
  private final Tableau inverse;
  private final List<IntVector> generic;
  private final int replaced;

  /**
   * Takes a cone by its inverse, whose row i is D times the dual vector of generator i.
   *
   * @param generic the vectors q_k of the generic point Σ ε^k·q_k, or none for a closed cone
   */
  public BarvinokCone(int sign, Tableau inverse, List<IntVector> generic) {
    this(sign, inverse, generic, -1);
  }

  private BarvinokCone(int sign, Tableau inverse, List<IntVector> generic, int replaced) {
    this.sign = sign;
    this.inverse = inverse;
    this.generic = generic;
    this.replaced = replaced;
  }

  public int sign() {
    return sign;
  }

  public Tableau inverse() {
    return inverse;
  }

  public List<IntVector> generic() {
    return generic;
  }

  /** Returns the generator of the parent that the step replaced, or −1 without a parent. */
  public int replaced() {
    return replaced;
  }

  /**
   * Tells whether the facet opposite a generator is missing, because it hides the generic point.
   */
  public boolean isOpen(int facet) {
    return inverse.row(facet).leadingSign(generic) < 0;
  }

  /**
   * Replaces each generator in turn by a lattice vector. The children add up to this cone: point
   * for point if there is a generic point, and otherwise up to cones of lower dimension.
   *
   * @param coordinates the vector's coordinates in the generators, times D. One must be positive.
   *     Each that is not zero gives a child, whose determinant is its size
   */
  public List<BarvinokCone> step(IntVector coordinates) {
    List<BarvinokCone> children = new ArrayList<>(coordinates.length());
    for (int i = 0; i < coordinates.length(); i++) {
      int side = coordinates.signum(i);
      if (side != 0) {
        children.add(new BarvinokCone(sign * side, inverse.exchange(i, coordinates), generic, i));
      }
    }
    return children;
  }
}
