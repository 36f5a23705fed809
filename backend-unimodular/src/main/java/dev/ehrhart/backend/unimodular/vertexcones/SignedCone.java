package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simplicial cone with a sign, held by its rays (primal) or by its facet normals (dual).
 *
 * <p>Row i of the inverse is D times the dual vector of generator i, so the rows are the normals of
 * a primal cone and the rays of a dual one. Identities between cones hold up to lower-dimensional
 * cones and cones with a line. Neither counts once the apex has moved back by ε times a generic
 * point of the cone that was split, and that move only decides which facets are open.
 */
final class SignedCone {
  final int sign;
  final boolean dual;
  final IntVector[] generators;
  final Tableau inverse;
  // The vectors q_k of the generic point Σ ε^k·q_k, or none while the cone is closed.
  private final List<IntVector> generic;

  // The parent's reduced lattice basis and the exchange that led here, to start a reduction from.
  private final @Nullable Tableau parentBasis;
  private final @Nullable IntVector entering;
  private final int replaced;

  SignedCone(
      int sign, boolean dual, IntVector[] generators, Tableau inverse, List<IntVector> generic) {
    this(sign, dual, generators, inverse, generic, null, null, 0);
  }

  private SignedCone(
      int sign,
      boolean dual,
      IntVector[] generators,
      Tableau inverse,
      List<IntVector> generic,
      @Nullable Tableau parentBasis,
      @Nullable IntVector entering,
      int replaced) {
    this.sign = sign;
    this.dual = dual;
    this.generators = generators;
    this.inverse = inverse;
    this.generic = generic;
    this.parentBasis = parentBasis;
    this.entering = entering;
    this.replaced = replaced;
  }

  Divisor determinant() {
    return inverse.denominator();
  }

  /** Tells whether a primal cone lacks a facet, because that hides the generic point. */
  boolean isOpen(int facet) {
    return inverse.row(facet).leadingSign(generic) < 0;
  }

  /** Returns the approximate logarithm of the determinant of the {@link #polar} form. */
  double polarLog() {
    double log = (generators.length - 1) * determinant().log();
    for (int i = 0; i < generators.length; i++) {
      Divisor content = inverse.row(i).content();
      log -= content.word() == 1 ? 0 : content.log();
    }
    return log;
  }

  /** Returns the same cone held the other way, with primitive generators. */
  SignedCone polar() {
    int n = generators.length;
    IntVector[] others = new IntVector[n];
    if (determinant().word() == 1) {
      for (int i = 0; i < n; i++) {
        others[i] = inverse.row(i);
      }
      return new SignedCone(sign, !dual, others, Tableau.ofRows(generators, Divisor.ONE), generic);
    }
    BigInteger[] heights = new BigInteger[n];
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      Divisor content = inverse.row(i).content();
      others[i] = inverse.row(i).divide(content);
      heights[i] = determinant().value().divide(content.value());
      product = product.multiply(heights[i]);
    }
    BigInteger index = product.divide(determinant().value());
    IntVector[] rows = new IntVector[n];
    for (int i = 0; i < n; i++) {
      rows[i] =
          generators[i].combine(index, BigInteger.ZERO, generators[i], Divisor.of(heights[i]));
    }
    return new SignedCone(sign, !dual, others, Tableau.ofRows(rows, Divisor.of(index)), generic);
  }

  /** Barvinok's step: a short vector replaces each generator in turn, and D at least halves. */
  List<SignedCone> split() {
    ShortVector found =
        ShortVector.find(
            parentBasis == null || entering == null
                ? inverse
                : parentBasis.exchange(replaced, entering),
            dual);
    IntVector lambda = found.coordinates();
    IntVector vector =
        lambda.dots(IntVector.transpose(generators, generators.length)).divide(determinant());
    // The dual identity holds for closed cones, and the primal one only for half-open ones.
    List<IntVector> inside = dual || !generic.isEmpty() ? generic : List.of(generators);
    List<SignedCone> children = new ArrayList<>(generators.length);
    for (int i = 0; i < generators.length; i++) {
      if (lambda.signum(i) != 0) {
        IntVector[] changed = generators.clone();
        changed[i] = vector;
        children.add(
            new SignedCone(
                sign * lambda.signum(i),
                dual,
                changed,
                inverse.exchange(i, lambda),
                inside,
                found.basis(),
                lambda,
                i));
      }
    }
    return children;
  }
}
