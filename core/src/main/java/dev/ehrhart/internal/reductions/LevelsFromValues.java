package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.algebra.levels.LevelPlans;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Changes;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.Values;
import java.util.List;

/** H(ℓ) = Σ_i (−1)^i C(n + 1, i)·L(ℓ − id), so L on each cell of n + 1 periods gives H. */
final class LevelsFromValues implements Reduction {
  // A backend's own plans for H are mostly as good, and this would estimate them again.
  private static final double WORTH_A_SECOND_LOOK_SECONDS = 3;

  private final boolean usesProducts;

  LevelsFromValues(boolean usesProducts) {
    this.usesProducts = usesProducts;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (!(question instanceof Levels asked)
        || asked.region() != Region.CLOSED
        || EmptyPolytope.isEmpty(asked.set(), offers)) {
      return;
    }
    boolean isProduct = usesProducts && !asked.set().factors().isEmpty();

    if (isProduct
        || offers.ask(new Dimension(asked.set())) == 0
        || offers.ask(new Changes(asked.set())).spacing().isPresent()) {
      offer(asked, offers);
    } else {
      offers.addIfSlowerThan(WORTH_A_SECOND_LOOK_SECONDS, (same, later) -> offer(asked, later));
    }
  }

  private static void offer(Levels asked, Offers offers) {
    int dimension = offers.ask(new Dimension(asked.set()));
    Rational period = Grid.period(offers.ask(new Grid(asked.set(), true)));
    Breakpoints breakpoints = offers.ask(new Changes(asked.set())).breakpoints();
    Cells cells = breakpoints.cells(Interval.of(Rational.ZERO, true, period, false));
    offers.add(
        asked,
        Route.viaAll(
            "from values on each cell",
            List.of(new Values(asked.set(), Region.CLOSED, cells.samples(period, dimension + 1))),
            LevelPlans.secondsFromValues(breakpoints, dimension, period),
            values -> LevelFunction.fromValues(cells, values.get(0), dimension, period)));
  }
}
