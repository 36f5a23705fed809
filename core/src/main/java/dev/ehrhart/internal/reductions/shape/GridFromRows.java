package dev.ehrhart.internal.reductions.shape;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.reductions.counts.EmptyPolytope;
import dev.ehrhart.internal.subjects.periods.RowGrid;

/** A unimodular matrix has integer vertices for integer right sides. See {@link RowGrid}. */
public final class GridFromRows {
  private GridFromRows() {}

  public static void offer(Grid asked, Offers offers) {
    if (offers.choices().countsDirectly()
        && asked.set().description() instanceof Constraints
        && !EmptyPolytope.isEmpty(asked.set(), offers)) {
      RowGrid grid = RowGrid.of(asked.set()).orElse(null);
      if (grid != null && (!asked.coarsest() || grid.isAttained())) {
        offers.add(asked, Route.answer("unimodularity", grid.proven()));
      }
    }
  }
}
