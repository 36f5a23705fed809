package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lattice points that solve the equations of tP: t·ratio·step, if t·ratio is an integer, plus
 * the lattice of a basis.
 *
 * <p>Vectors have their N coordinates first, and then their values on the inequalities.
 */
record Flat(DualBases basis, IntVector step, Rational ratio) {
  // Shorter entries are not worth a reduction between two steps of an elimination.
  private static final int SHORT_BITS = 16;

  /**
   * Solves some consistent equations. Both they and the inequalities are forms on (x, t).
   *
   * @param duals for each coordinate, its values at the points that should follow the basis
   */
  static Flat of(List<IntVector> equations, List<IntVector> inequalities, IntVector[] duals) {
    int ambient = duals.length;
    List<IntVector> forms = new ArrayList<>(IntVector.units(ambient + 1).subList(0, ambient));
    forms.addAll(inequalities);
    int length = forms.size();
    // One equation keeps its right side, and it comes last.
    IntVector affine = null;
    for (IntVector equation : equations) {
      if (equation.signum(ambient) == 0) {
        forms.add(equation);
      } else if (affine == null) {
        affine = equation;
      } else {
        BigInteger factor = equation.get(ambient).negate();
        forms.add(equation.combine(affine.get(ambient), factor, affine, Divisor.ONE).primitive());
      }
    }
    if (affine != null) {
      forms.add(affine);
    }
    IntVector[] columns = IntVector.transpose(forms.toArray(new IntVector[0]), ambient + 1);
    DualBases basis = new DualBases(Arrays.copyOf(columns, ambient), duals);
    int size = ambient;
    for (int entry = length; entry < forms.size(); entry++) {
      size -= eliminate(basis, entry, size, ambient) ? 1 : 0;
    }
    if (affine == null) {
      return new Flat(basis.first(size), IntVector.of(new long[length]), Rational.ZERO);
    }
    IntVector step = basis.vector(size);
    Rational ratio = Rational.of(affine.get(ambient).negate(), step.get(forms.size() - 1));
    return new Flat(basis.first(size), step, ratio);
  }

  /** Does {@link DualBases#isolate}, and keeps the coordinates of the vectors from growing. */
  static boolean eliminate(DualBases basis, int entry, int count, int ambient) {
    if (!basis.isolate(entry, count)) {
      return false;
    }
    for (int k = 0; k < count; k++) {
      if (basis.vector(k).bits() > SHORT_BITS
          && basis.vector(k).slice(0, ambient).bits() > SHORT_BITS) {
        new Metric(0, ambient, 1).reduce(basis, count, count - 1);
        break;
      }
    }
    return true;
  }
}
