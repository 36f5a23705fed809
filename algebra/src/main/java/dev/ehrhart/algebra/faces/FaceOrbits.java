package dev.ehrhart.algebra.faces;

import dev.ehrhart.algebra.symmetry.SetOrbits;
import dev.ehrhart.algebra.symmetry.SymmetryGroup;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Names the orbits of a polytope's faces under its lattice automorphisms. It knows a face by its
 * vertices or by the facets that hold it, of whichever the polytope has fewer.
 */
public final class FaceOrbits {
  // Without symmetry a search among m vectors of length n takes m·n² steps, and as many for each
  // generator. One that takes this many times as long is lost among merely rational symmetries.
  private static final double PATIENCE = 512;

  private final SetOrbits orbits;
  private final int size;
  // Null if faces are known by their vertices.
  private final @Nullable FaceLattice facets;

  /** Takes a group on the facets of a face lattice, or without one on the vertices. */
  public FaceOrbits(SymmetryGroup group, @Nullable FaceLattice facets) {
    orbits = new SetOrbits(group);
    size = group.size();
    this.facets = facets;
  }

  /** Returns the orbits, unless there is no symmetry or the polytope is too large. */
  public static Optional<FaceOrbits> of(
      List<IntVector> rays, List<IntVector> forms, FaceLattice facets) {
    if (Math.min(rays.size(), forms.size()) > SetOrbits.MAX_SIZE) {
      return Optional.empty();
    }
    boolean byFacets = forms.size() < rays.size();
    SymmetryGroup group =
        byFacets ? search(forms, () -> SymmetryGroup.ofFacets(forms)) : ofVertices(rays, false);
    return group.isTrivial()
        ? Optional.empty()
        : Optional.of(new FaceOrbits(group, byFacets ? facets : null));
  }

  /** Returns {@link SymmetryGroup#ofVertices}, or the trivial group if that is hard to find. */
  public static SymmetryGroup ofVertices(List<IntVector> rays, boolean linear) {
    return search(rays, () -> SymmetryGroup.ofVertices(rays, linear));
  }

  private static SymmetryGroup search(List<IntVector> vectors, Supplier<SymmetryGroup> search) {
    double length = vectors.get(0).length();
    double steps = (vectors.size() + length) * (length * length + Budget.STEPS_PER_POLL);
    return SymmetryGroup.within(PATIENCE * steps, vectors.size(), search);
  }

  /** Returns a name that only faces of one orbit share. */
  public VertexSet name(VertexSet face) {
    return VertexSet.of(orbits.image(facets == null ? face.members() : facets.holders(face)), size);
  }

  /**
   * Returns the volume of a cell of the lattice in a span, in the coordinates that lead its echelon
   * basis. That is the order of the group that the rows generate modulo their denominator D.
   */
  public static BigInteger cell(Tableau span) {
    Divisor modulus = span.denominator();
    BigInteger order = BigInteger.ONE;
    if (modulus.word() == 1) {
      return order;
    }
    IntVector[] rows = new IntVector[span.rank()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = span.row(i).centered(modulus);
    }
    int length = rows[0].length();
    for (int column = 0; column < length; column++) {
      Budget.spend(rows.length);
      // Euclid's algorithm gathers this coordinate in the first row.
      for (int i = 1; i < rows.length; i++) {
        while (rows[i].signum(column) != 0) {
          Budget.spend(2L * Budget.STEPS_PER_POLL + 4L * length);
          BigInteger quotient = rows[0].get(column).divide(rows[i].get(column));
          IntVector rest = rows[0].combine(BigInteger.ONE, quotient.negate(), rows[i], Divisor.ONE);
          rows[0] = rows[i];
          rows[i] = rest.centered(modulus);
        }
      }
      if (rows[0].signum(column) != 0) {
        BigInteger steps = Rational.of(rows[0].get(column), modulus.value()).denominator();
        order = order.multiply(steps);
        rows[0] = rows[0].scale(steps).centered(modulus);
      }
    }
    return order;
  }
}
