package dev.ehrhart.internal.reductions;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.internal.periods.RowGrid;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Grid;

/** A unimodular matrix has integer vertices for integer right sides. See {@link RowGrid}. */
final class GridFromRows implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Grid asked
        && asked.set().description() instanceof Constraints
        && !EmptyPolytope.isEmpty(asked.set(), offers)) {
      RowGrid grid = RowGrid.of(asked.set()).orElse(null);
      if (grid != null && (!asked.coarsest() || grid.isAttained())) {
        offers.add(asked, Route.answer("unimodularity", grid.proven()));
      }
    }
  }
}
