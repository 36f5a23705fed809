package dev.ehrhart.internal.reductions.shape;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Points;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.subjects.polytopes.Forms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Linear programs show which constraints are facets and which are equations, and the rank of some
 * points gives their dimension. Neither needs a hull.
 */
public final class WithoutVertices {
  private static final String NAME = "linear algebra";

  private WithoutVertices() {}

  public static void dimension(Dimension asked, Offers offers) {
    offers.add(asked, Route.answer(NAME, asked.set().span().dimension()));
  }

  public static void equations(EquationList asked, Offers offers) {
    offers.add(asked, Route.answer(NAME, asked.set().span().equations()));
  }

  /** The vertices lie on any grid that holds all the points. */
  public static void grid(Grid asked, Offers offers) {
    if (!asked.coarsest() && asked.set().description() instanceof Points given) {
      offers.add(asked, Route.answer(NAME, Rationals.period(given.points()).inverse()));
    }
  }

  public static void facets(FacetList asked, Offers offers) {
    if (asked.set().description() instanceof Constraints system) {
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
