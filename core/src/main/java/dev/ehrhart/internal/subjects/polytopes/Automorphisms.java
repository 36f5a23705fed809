package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.symmetry.SymmetryGroup;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The automorphisms of P are those of the cone over it that keep the height. They are sought among
 * the facets or the vertices, whichever were given, so no hull is needed.
 */
public final class Automorphisms {
  // A few seconds. The search can be exponential, and no other result waits for this one.
  private static final long MAX_STEPS = 2_000_000_000L;

  private Automorphisms() {}

  /** See {@link Polytope#automorphismCount}. */
  public static BigInteger count(Polytope polytope) {
    if (polytope.dimension() <= 0) {
      return BigInteger.ONE;
    }
    List<IntVector> equations = forms(polytope.equations());
    boolean byPoints = polytope.description() instanceof Points;
    List<IntVector> vectors =
        byPoints ? Homogeneous.of(polytope.vertices()) : forms(polytope.facets());
    Supplier<SymmetryGroup> search =
        () -> {
          List<IntVector> basis = basis(equations, polytope.ambientDimension());
          return byPoints
              ? SymmetryGroup.ofVertices(coordinates(vectors, basis), false)
              : SymmetryGroup.ofFacets(restrictions(vectors, basis));
        };
    return new Budget(MAX_STEPS)
        .attempt(search)
        .orElseThrow(
            () ->
                new LimitExceededException(
                    "the search for automorphisms takes more steps than the limit of " + MAX_STEPS))
        .order();
  }

  /** Returns a basis of the lattice of the cone, in which only the last vector has a height. */
  private static List<IntVector> basis(List<IntVector> equations, int ambient) {
    Lattice.Slice slice =
        Lattice.kernel(equations, ambient + 1).slice(IntVector.units(ambient + 1).get(ambient));
    List<IntVector> basis = new ArrayList<>(slice.kernel().basis());
    basis.add(slice.step().orElseThrow());
    return basis;
  }

  private static List<IntVector> coordinates(List<IntVector> rays, List<IntVector> basis) {
    List<IntVector> columns = new ArrayList<>(basis);
    columns.addAll(rays);
    Tableau all = Tableau.of(columns, rays.get(0).length());
    return IntStream.range(basis.size(), columns.size())
        .mapToObj(i -> all.column(i).primitive())
        .toList();
  }

  private static List<IntVector> restrictions(List<IntVector> forms, List<IntVector> basis) {
    IntVector[] columns = basis.toArray(new IntVector[0]);
    Budget.spend((long) forms.size() * columns.length * columns[0].length());
    return forms.stream().map(form -> form.dots(columns).primitive()).toList();
  }

  private static List<IntVector> forms(List<Constraint> rows) {
    return rows.stream().map(Homogeneous::of).toList();
  }
}
