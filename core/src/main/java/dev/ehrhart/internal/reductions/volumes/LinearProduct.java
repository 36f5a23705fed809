package dev.ehrhart.internal.reductions.volumes;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.internal.subjects.polytopes.Blocks;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * If the normals of the facets fall into {@link Blocks}, then a basis among them is a system of
 * coordinates in which the polytope is a product. Its volume is that product's over the determinant
 * of the basis. So a parallelotope costs one elimination.
 */
public final class LinearProduct {
  private LinearProduct() {}

  public static void offer(Volume asked, Offers offers) {
    if (offers.choices().allowsShortcuts()
        && asked.set().description() instanceof Constraints
        && offers.ask(new Dimension(asked.set())) > 0) {
      of(new FacetForms(asked.set())).ifPresent(product -> offers.add(asked, product.route()));
    }
  }

  public static Optional<Split> of(FacetForms facets) {
    int dimension = facets.dimension();
    List<IntVector> normals = new ArrayList<>();
    for (IntVector form : facets.forms()) {
      normals.add(form.slice(0, dimension));
    }
    Tableau tableau = Tableau.of(normals, dimension);
    List<int[]> blocks = Blocks.of(tableau);
    if (blocks.size() < 2) {
      return Optional.empty();
    }
    BigInteger determinant = tableau.denominator().value();
    List<RationalPolytope> factors = new ArrayList<>();
    for (int[] block : blocks) {
      List<Constraint> rows = new ArrayList<>();
      IntVector[] columns = Blocks.columns(tableau, block);
      for (int i = 0; i < columns.length; i++) {
        if (!columns[i].isZero()) {
          // At height 1, the last coordinate of the lattice is 1/spacing.
          BigInteger constant = facets.forms().get(i).get(dimension).multiply(determinant);
          rows.add(
              Constraint.atMost(
                  columns[i].negate().toPoint(), Rational.of(constant, facets.spacing())));
        }
      }
      factors.add(RationalPolytope.of(Constraints.of(block.length, rows)));
    }
    return Optional.of(
        new Split("linear product", Rational.of(BigInteger.ONE, determinant), factors));
  }
}
