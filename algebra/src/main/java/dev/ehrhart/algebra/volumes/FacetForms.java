package dev.ehrhart.algebra.volumes;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The facets of a polytope of dimension n ≥ 1, as forms on the lattice of the cone over it. They
 * come from the constraints by linear programs alone.
 *
 * <p>The first n basis vectors of that lattice are parallel to the polytope, and the last has the
 * least positive height.
 */
public final class FacetForms {
  private final LinearSystem program;
  private final int ambient;
  private final IntVector[] basis;
  private final List<IntVector> forms = new ArrayList<>();
  private IntVector sum;

  /** Takes a polytope that is given by constraints. */
  public FacetForms(Polytope set) {
    List<Constraint> rows = ((Constraints) set.description()).constraints();
    program = Prepared.program(set);
    ambient = set.ambientDimension();
    List<Integer> facets = program.facetRows();
    List<IntVector> equations = new ArrayList<>();
    BitSet tight = program.tightRows();
    for (int row = tight.nextSetBit(0); row >= 0; row = tight.nextSetBit(row + 1)) {
      equations.add(Homogeneous.of(rows.get(row)));
    }
    sum = IntVector.of(new long[ambient + 1]);
    Lattice.Slice slice =
        Lattice.kernel(equations, ambient + 1).slice(sum.slice(0, ambient).append(BigInteger.ONE));
    List<IntVector> vectors = new ArrayList<>(slice.kernel().basis());
    vectors.add(slice.step().orElseThrow());
    basis = vectors.toArray(new IntVector[0]);
    for (int row : facets) {
      Budget.spend((long) ambient * basis.length);
      IntVector form = Homogeneous.of(rows.get(row));
      forms.add(form.dots(basis).primitive());
      sum = sum.combine(1, 1, form, Divisor.ONE);
    }
  }

  /** Returns a primitive form for each facet, which is nonnegative on the cone. */
  public List<IntVector> forms() {
    return forms;
  }

  public int dimension() {
    return basis.length - 1;
  }

  /** Returns the least positive height of a lattice point in the span of the cone. */
  public BigInteger spacing() {
    return basis[dimension()].get(ambient);
  }

  /** Returns the form that is 1 on the polytope. */
  public IntVector height() {
    return IntVector.column(basis, ambient);
  }

  /** Writes a linear form on the polytope's own space as one on the lattice. */
  public IntVector restrict(IntVector form) {
    return form.append(BigInteger.ZERO).dots(basis);
  }

  /** Bounds the size of a linear form on the polytope. */
  public BigInteger size(IntVector form) {
    return maximum(form).max(maximum(form.negate()));
  }

  /** Bounds the sum of all {@link #forms} on the polytope. */
  public BigInteger slack() {
    return maximum(sum.slice(0, ambient)).add(sum.get(ambient));
  }

  private BigInteger maximum(IntVector form) {
    return program.maximum(form).orElseThrow().ceiling();
  }
}
