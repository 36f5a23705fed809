package dev.ehrhart.algebra;

import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Plans made from other plans. */
public final class Plans {
  // What it costs to carry one value of L into a step function.
  private static final double SECONDS_PER_SAMPLE = 2e-6;
  private static final double MAX_SAMPLES = 1e9;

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

  /** Plans values of L by way of the closed polytope's step function. */
  public static Plan<List<BigInteger>> valuesFromLevels(
      Plan<StepFunction> plan, Polytope polytope, List<Rational> dilations) {
    return map(
        plan,
        levels -> {
          List<BigInteger> values = new ArrayList<>();
          for (Rational t : dilations) {
            values.add(Levels.value(levels, polytope.dimension(), polytope.period(), t));
          }
          return values;
        });
  }

  /** Plans the step function of a full-dimensional polytope by way of L on every cell. */
  public static Plan<StepFunction> levelsFromValues(
      String method, Polytope polytope, Function<List<Rational>, Plan<List<BigInteger>>> values) {
    int n = polytope.dimension();
    Rational period = polytope.period();
    Lazy<Breakpoints> breakpoints = new Lazy<>(() -> Breakpoints.of(polytope));
    Lazy<Cells> cells =
        new Lazy<>(() -> breakpoints.get().cells(Interval.of(Rational.ZERO, true, period, false)));
    Lazy<Plan<List<BigInteger>>> inner =
        new Lazy<>(() -> values.apply(cells.get().samples(period, n + 1)));
    return of(
        method,
        enough -> {
          double samples =
              2.0
                  * (n + 1)
                  * (1 + breakpoints.get().countBetween(Rational.ZERO, period).doubleValue());
          double seconds =
              samples > MAX_SAMPLES ? Double.POSITIVE_INFINITY : samples * SECONDS_PER_SAMPLE;
          return seconds >= enough
              ? seconds
              : seconds + inner.get().estimateSeconds(enough - seconds);
        },
        () -> inner.get().estimateBytes(),
        runner -> Levels.fromValues(cells.get(), inner.get().run(runner), n, period));
  }
}
