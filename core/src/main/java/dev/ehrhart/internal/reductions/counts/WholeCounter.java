package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.levels.LevelPlans;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.questions.FullClosedForm;
import dev.ehrhart.internal.questions.FullLevels;
import dev.ehrhart.internal.questions.SmallDilationValues;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts questions in full dimension to each {@link PolytopeCounter}. If one has no plan for a
 * question, its plans for another stand in.
 */
public final class WholeCounter {
  private WholeCounter() {}

  public static void values(SmallDilationValues asked, Offers offers) {
    offers.addPlans(
        asked,
        offers.choices().of(PolytopeCounter.class),
        counter -> values(counter, asked.set(), asked.dilations()));
  }

  public static void levels(FullLevels asked, Offers offers) {
    offers.addPlans(
        asked, offers.choices().of(PolytopeCounter.class), counter -> levels(counter, asked.set()));
  }

  public static void formula(FullClosedForm asked, Offers offers) {
    offers.addPlans(
        asked, offers.choices().of(PolytopeCounter.class), counter -> counter.formula(asked.set()));
  }

  private static List<Plan<List<BigInteger>>> values(
      PolytopeCounter counter, Polytope polytope, List<Rational> dilations) {
    List<Plan<List<BigInteger>>> plans = new ArrayList<>();
    for (Plan<List<BigInteger>> plan : counter.values(polytope, dilations)) {
      plans.add(Plans.sized(plan, dilations.size()));
    }
    if (plans.isEmpty()) {
      for (Plan<StepFunction> plan : counter.levels(polytope)) {
        plans.add(LevelPlans.valuesFromLevels(plan, polytope, dilations));
      }
    }
    if (plans.isEmpty()) {
      for (Plan<StepPolynomial> plan : counter.formula(polytope)) {
        plans.add(Plans.map(plan, formula -> Formulas.values(formula, dilations)));
      }
    }
    return plans;
  }

  private static List<Plan<StepFunction>> levels(PolytopeCounter counter, Polytope polytope) {
    List<Plan<StepFunction>> plans = new ArrayList<>(counter.levels(polytope));
    if (plans.isEmpty()) {
      for (Plan<?> probe : values(counter, polytope, List.of(Rational.of(1, 2)))) {
        plans.add(
            LevelPlans.levelsFromValues(
                probe.method(),
                polytope,
                samples ->
                    values(counter, polytope, samples).stream()
                        .filter(plan -> plan.method().equals(probe.method()))
                        .findFirst()
                        .orElseThrow()));
      }
    }
    return plans;
  }
}
