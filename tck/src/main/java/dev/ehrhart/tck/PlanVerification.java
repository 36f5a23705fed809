package dev.ehrhart.tck;

import static dev.ehrhart.tck.Property.require;
import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Provider;
import dev.ehrhart.spi.Runner;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * The tests of a provider that answers by listing plans. Extend a subclass. Each plan is run on its
 * own, and compared with what the lattice points give one by one.
 *
 * @param <P> the extension point
 */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class PlanVerification<P extends Provider> extends BasicVerification<P> {
  // A plan for a small input is run unless it claims to take longer than this.
  private static final double SMALL_SECONDS = 60;
  // A plan for a huge input is run only if it promises to be this quick.
  private static final double HUGE_SECONDS = 0.5;

  PlanVerification(Class<P> extensionPoint) {
    super(extensionPoint);
  }

  /** Lists calls on small inputs, the simplest first. */
  abstract List<Trial<?>> trials();

  /** Lists calls whose numbers exceed a long. */
  abstract List<Trial<?>> hugeTrials();

  /** Lists the plans for a dense input of some dimension, without looking at them. */
  abstract List<Plan<?>> plansOfSize(int dimension);

  /** It answers some question, without which no other test means anything. */
  @Test
  @Order(Stage.PRESENCE)
  public void offersAPlan() {
    require(
        trials().stream().anyMatch(trial -> !trial.within(SMALL_SECONDS).isEmpty()),
        () -> "it has no plan for any input of the kit");
  }

  /** Every plan gives what a plain count gives. */
  @Test
  @Order(Stage.FIRST_CALL)
  public void everyPlanIsRight() {
    trials().forEach(trial -> trial.require(PlanRules.ONE_THREAD, SMALL_SECONDS));
  }

  /** If it declares its methods, then it declares them all. */
  @Test
  @Order(Stage.CALLS)
  public void declaresItsMethods() {
    List<String> declared = provider().methodNames();
    for (Trial<?> trial : trials()) {
      for (Plan<?> plan : trial.plans().get()) {
        require(
            declared.isEmpty() || declared.contains(plan.method()),
            () -> "methodNames() lacks '" + plan.method() + "'");
      }
    }
  }

  /** An estimate is not negative, and depends on the question alone. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void estimatesWithoutAClock() {
    for (Trial<?> trial : trials()) {
      List<Double> first = estimates(trial);
      require(first.stream().noneMatch(s -> s < 0), () -> trial.call() + " estimates " + first);
      requireEqual(
          () -> "the second list of estimates of " + trial.call(), estimates(trial), first);
    }
  }

  /** Jobs and units can be serialised, and run in any order, twice and on many threads. */
  @Test
  @Order(Stage.CONDUCT)
  public void jobsCanRunAnywhereInAnyOrder() {
    Runner strict = new StrictRunner();
    trials().forEach(trial -> trial.require(strict, SMALL_SECONDS));
  }

  /** After an interrupt it throws {@code CancelledException}, and leaves the flag set. */
  @Test
  @Order(Stage.CONDUCT)
  public void stopsWhenInterrupted() {
    for (int dimension : List.of(3, 6, 12)) {
      for (Plan<?> plan : plansOfSize(dimension)) {
        Runnable work =
            () -> {
              if (Double.isFinite(Trial.estimate(plan, Double.MAX_VALUE))) {
                plan.run(PlanRules.ONE_THREAD);
              }
            };
        Threads.requireCancellable("the plan '" + plan.method() + "'", work, patience());
      }
    }
  }

  /** Every plan that can afford it stays exact when the numbers are huge. */
  @Test
  @Order(Stage.VARIANTS)
  public void staysExactWhenNumbersExceedALong() {
    hugeTrials().forEach(trial -> trial.require(PlanRules.ONE_THREAD, HUGE_SECONDS));
  }

  /** One instance gives the same results from many threads at once as it does alone. */
  @Test
  @Order(Stage.VARIANTS)
  public void isThreadSafe() {
    Threads.requireSameAsAlone(
        trials().stream()
            .<Supplier<?>>map(trial -> () -> trial.answers(PlanRules.ONE_THREAD, SMALL_SECONDS))
            .toList());
  }

  private static List<Double> estimates(Trial<?> trial) {
    return trial.plans().get().stream().map(plan -> Trial.estimate(plan, SMALL_SECONDS)).toList();
  }
}
