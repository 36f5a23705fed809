package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Subspace;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Points;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.subjects.polytopes.Forms;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A simplex is where its barycentric coordinates are nonnegative. In a high dimension those forms
 * are as sparse as the vertices, and the methods that need no hull can count with them.
 */
public final class SimplexByFacets {
  // With fewer vertices, a change of coordinates is quick although its cost is cubic.
  private static final int MANY_VERTICES = 64;

  private SimplexByFacets() {}

  public static void offer(FunctionValues asked, Offers offers) {
    if (offers.choices().allowsShortcuts()
        && asked.set().description() instanceof Points given
        && given.points().size() > MANY_VERTICES
        && given.points().size() <= given.ambientDimension() + 1) {
      Budget.require(
          (double) Budget.STEPS_PER_POLL * given.points().size() * given.ambientDimension());
      facets(given)
          .ifPresent(
              system ->
                  offers.add(
                      asked,
                      Route.via(
                          "barycentric coordinates",
                          new FunctionValues(
                              RationalPolytope.of(system), asked.region(), asked.dilations()),
                          values -> values)));
    }
  }

  /** Returns the constraints, unless the points are dependent. */
  private static Optional<Constraints> facets(Points simplex) {
    Subspace equations = new Subspace(simplex.ambientDimension() + 1);
    List<IntVector> forms = new ArrayList<>();
    for (IntVector vertex : Homogeneous.of(simplex.points())) {
      IntVector own = equations.restrict(vertex);
      if (own == null) {
        return Optional.empty();
      }
      int[] support = vertex.support();
      forms.replaceAll(
          form -> {
            boolean meets = form.meets(support);
            Budget.spend(meets ? form.length() : support.length);
            return meets ? Subspace.project(form, own, vertex) : form;
          });
      forms.add(own);
    }
    List<Constraint> rows = new ArrayList<>();
    equations.basis().forEach(form -> rows.add(Forms.equation(form)));
    forms.forEach(form -> rows.add(Forms.inequality(form)));
    return Optional.of(Constraints.of(simplex.ambientDimension(), rows));
  }
}
