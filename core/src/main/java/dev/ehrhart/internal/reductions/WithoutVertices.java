package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.internal.geometry.Forms;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Linear programs show which constraints are facets and which are equations, and the rank of some
 * points gives their dimension. Neither needs a hull.
 */
final class WithoutVertices implements Reduction {
  private static final String NAME = "linear algebra";

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Dimension asked) {
      offers.add(asked, Route.answer(NAME, asked.set().span().dimension()));
    } else if (question instanceof EquationList asked) {
      offers.add(asked, Route.answer(NAME, asked.set().span().equations()));
    } else if (question instanceof FacetList asked
        && asked.set().description() instanceof Constraints system) {
      List<Constraint> facets = new ArrayList<>();
      if (offers.ask(new Dimension(asked.set())) > 0) {
        for (int row : asked.set().program().facetRows()) {
          facets.add(Forms.inequality(Homogeneous.of(system.constraints().get(row))));
        }
      }
      offers.add(asked, Route.answer(NAME, Collections.unmodifiableList(facets)));
    }
  }
}
