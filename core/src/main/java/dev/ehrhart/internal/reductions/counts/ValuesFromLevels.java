package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.SimplexSum;
import java.util.List;

/** L(r + qd) = Σ_j H(r + jd)·C(q + n − j, n), so an H that is at hand gives every value. */
public final class ValuesFromLevels {
  static final String NAME = "from H";

  private ValuesFromLevels() {}

  public static void offer(FunctionValues asked, Offers offers) {
    for (Question<LevelFunction> levels :
        List.of(
            new Levels(asked.set(), asked.region()), new SimplexSum(asked.set(), asked.region()))) {
      if (offers.knows(levels)) {
        offers.add(asked, Route.via(NAME, levels, known -> known.values(asked.dilations())));
        return;
      }
    }
  }
}
