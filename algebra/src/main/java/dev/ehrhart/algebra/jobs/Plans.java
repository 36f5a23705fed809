package dev.ehrhart.algebra.jobs;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** Plans made from other plans. */
public final class Plans {

  private Plans() {}

  /** Returns a plan from its three parts. */
  public static <R> Plan<R> of(
      String method, DoubleUnaryOperator estimate, Function<Runner, R> run) {
    return of(method, estimate, () -> 0, run);
  }

  /** Returns a plan that also estimates its memory. */
  public static <R> Plan<R> of(
      String method, DoubleUnaryOperator estimate, DoubleSupplier bytes, Function<Runner, R> run) {
    return new Plan<>() {
      @Override
      public String method() {
        return method;
      }

      @Override
      public double estimateSeconds(double enough) {
        return estimate.applyAsDouble(enough);
      }

      @Override
      public double estimateBytes() {
        return bytes.getAsDouble();
      }

      @Override
      public R run(Runner runner) {
        return run.apply(runner);
      }
    };
  }

  /** Returns a plan whose answer is changed by a cheap last step. */
  public static <A, B> Plan<B> map(Plan<A> plan, Function<A, B> last) {
    return of(
        plan.method(),
        plan::estimateSeconds,
        plan::estimateBytes,
        runner -> last.apply(plan.run(runner)));
  }

  /** Returns some plans, each with the same cheap last step. */
  public static <A, B> List<Plan<B>> mapEach(List<Plan<A>> plans, Function<A, B> last) {
    return plans.stream().map(plan -> map(plan, last)).toList();
  }

  /**
   * Returns a plan that is dear to make, and so is made only once it is priced against a rival of
   * more than some seconds. If nothing is made, the method does not apply.
   */
  public static <R> Plan<R> deferred(
      String method, double worthAbove, Supplier<Optional<Plan<R>>> maker) {
    Lazy<Optional<Plan<R>>> made = new Lazy<>(maker);
    Supplier<Plan<R>> plan =
        () ->
            made.get()
                .orElseThrow(
                    () ->
                        new BackendUnavailableException(
                            "the method '" + method + "' does not apply to this polytope"));
    return of(
        method,
        enough ->
            enough > worthAbove ? plan.get().estimateSeconds(enough) : Math.nextUp(worthAbove),
        () -> plan.get().estimateBytes(),
        runner -> plan.get().run(runner));
  }

  /** Returns a plan for values that fails unless it gives one for each dilation. */
  public static <V> Plan<List<V>> sized(Plan<List<V>> plan, int dilations) {
    return map(
        plan,
        values -> {
          if (values.size() != dilations) {
            throw new IllegalStateException(
                "it gave " + values.size() + " values for " + dilations + " dilations");
          }
          return values;
        });
  }
}
