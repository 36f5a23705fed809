package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.levels.LevelPlans;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.questions.FullClosedForm;
import dev.ehrhart.internal.questions.FullLevels;
import dev.ehrhart.internal.questions.NearValues;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.internal.Plans;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts questions in full dimension to one {@link PolytopeCounter}. If it has no plan for a
 * question, its plans for another stand in.
 */
final class WholeCounter implements Reduction {
  private final PolytopeCounter counter;
  private final Choices choices;

  WholeCounter(PolytopeCounter counter, Choices choices) {
    this.counter = counter;
    this.choices = choices;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof NearValues asked) {
      choices.offer(asked, counter, () -> values(asked.set(), asked.dilations()), offers);
    } else if (question instanceof FullLevels asked) {
      choices.offer(asked, counter, () -> levels(asked.set()), offers);
    } else if (question instanceof FullClosedForm asked) {
      choices.offer(asked, counter, () -> counter.formula(asked.set()), offers);
    }
  }

  private List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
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

  private List<Plan<StepFunction>> levels(Polytope polytope) {
    List<Plan<StepFunction>> plans = new ArrayList<>(counter.levels(polytope));
    if (plans.isEmpty()) {
      for (Plan<?> probe : values(polytope, List.of(Rational.of(1, 2)))) {
        plans.add(
            LevelPlans.levelsFromValues(
                probe.method(),
                polytope,
                samples ->
                    values(polytope, samples).stream()
                        .filter(plan -> plan.method().equals(probe.method()))
                        .findFirst()
                        .orElseThrow()));
      }
    }
    return plans;
  }
}
