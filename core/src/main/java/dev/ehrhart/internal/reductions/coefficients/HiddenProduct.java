package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.subjects.polytopes.Blocks;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A polytope is a product in other coordinates if its normals fall into blocks with independent
 * spans, and the integer forms in those spans generate all integer forms. A sheared box is one. The
 * blocks are the components of the normals' matroid, which one tableau shows.
 */
public final class HiddenProduct {
  private static final String NAME = "to the coordinates of a product";

  private HiddenProduct() {}

  public static void offer(CoefficientQuestion<?> question, Offers offers) {
    if (!offers.choices().allowsShortcuts() || !question.weight().equals(Weight.ONE)) {
      return;
    }
    if (question instanceof CoefficientValues asked) {
      straighten(asked.set())
          .ifPresent(
              set ->
                  offers.add(
                      asked,
                      Route.via(
                          NAME,
                          new CoefficientValues(set, Weight.ONE, asked.k(), asked.dilations()),
                          same -> same)));
    } else if (question instanceof CoefficientFormula asked) {
      straighten(asked.set())
          .ifPresent(
              set ->
                  offers.add(
                      asked,
                      Route.via(
                          NAME, new CoefficientFormula(set, Weight.ONE, asked.k()), same -> same)));
    }
  }

  /** Returns an image that is plainly a product, if there is one and the polytope is not. */
  static Optional<RationalPolytope> straighten(RationalPolytope set) {
    if (!(set.description() instanceof Constraints system) || !set.factors().isEmpty()) {
      return Optional.empty();
    }
    int n = system.ambientDimension();
    List<IntVector> forms = new ArrayList<>();
    List<IntVector> normals = new ArrayList<>();
    for (Constraint row : system.constraints()) {
      forms.add(Homogeneous.of(row));
      normals.add(forms.get(forms.size() - 1).slice(0, n));
    }
    Tableau tableau = Tableau.of(normals, n);
    List<int[]> blocks = tableau.rank() < n ? List.of() : Blocks.of(tableau);
    if (blocks.size() < 2) {
      return Optional.empty();
    }
    List<IntVector> coordinates = new ArrayList<>();
    for (int[] block : blocks) {
      List<IntVector> span =
          Arrays.stream(block)
              .sorted()
              .mapToObj(row -> normals.get(tableau.basic(row)).primitive())
              .toList();
      // Normals that are a basis of all forms keep their rows as sparse as they can be.
      coordinates.addAll(
          tableau.denominator().word() == 1 || span.size() == 1
              ? span
              : Lattice.saturation(span, n).basis());
    }
    Tableau inverse = Tableau.inverse(coordinates);
    // The span refuses an unbounded set, in the user's coordinates.
    if (inverse.denominator().word() != 1 || set.span().dimension() < 0) {
      return Optional.empty();
    }
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      Point normal = inverse.dots(normals.get(i)).negate().toPoint();
      Rational bound = Rational.of(forms.get(i).get(n));
      rows.add(
          system.constraints().get(i).isEquation()
              ? Constraint.equalTo(normal, bound)
              : Constraint.atMost(normal, bound));
    }
    return Optional.of(RationalPolytope.of(Constraints.of(n, rows)))
        .filter(image -> !image.factors().isEmpty());
  }
}
