package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.backend.bruteforce.BruteForceCounter;
import dev.ehrhart.backend.lp.LpCounter;
import dev.ehrhart.backend.unimodular.UnimodularBackend;
import dev.ehrhart.backend.unimodular.parallelepipeds.Parallelepipeds;
import dev.ehrhart.backend.unimodular.vertexcones.VertexCones;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Holds each backend's {@code CostModel} against the clock, on generated inputs and one warm
 * thread. Both the estimate and the counted steps should be near the measured time.
 */
final class Calibration implements Runner {
  // A run is repeated for this long, so that the compiler has done its work.
  private static final double WARM_UP_SECONDS = 1;

  // The time of this thread alone, which other work on the machine changes little.
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private final Pattern only;

  Calibration(Pattern only) {
    this.only = only;
  }

  void run() {
    Main.header(
        "Method", "Input", "Estimated ms", "Measured ms", "Estimated : measured", "Steps : ns");
    for (Shape shape :
        List.of(new Shape(6, 7, 16, 1), new Shape(7, 40, 1, 1), new Shape(4, 6, 90, 30))) {
      Polytope polytope = shape.polytope();
      plan("parallelepipeds, values", shape, () -> Parallelepipeds.values(polytope, dilations()));
    }
    for (Shape shape : List.of(new Shape(4, 8, 5, 1), new Shape(6, 20, 1, 1))) {
      Polytope polytope = shape.polytope();
      plan("parallelepipeds, levels", shape, () -> Parallelepipeds.levels(polytope));
    }
    for (Shape shape :
        List.of(new Shape(6, 7, 16, 1), new Shape(5, 20, 2, 1), new Shape(3, 6, 1_000_000, 30))) {
      Polytope polytope = shape.polytope();
      plan("vertex-cones, values", shape, () -> VertexCones.values(polytope, dilations()));
    }
    for (Shape shape : List.of(new Shape(3, 6, 1000, 30), new Shape(5, 6, 4, 1))) {
      Polytope polytope = shape.polytope();
      plan("vertex-cones, formula", shape, () -> VertexCones.formula(polytope));
    }
    for (DeterminedSetCounter counter :
        List.of(new UnimodularBackend(), new LpCounter(), new BruteForceCounter())) {
      for (Shape shape : List.of(new Shape(2, 3, 40, 1), new Shape(4, 5, 2, 1))) {
        Simplex simplex = Simplex.closed(shape.points());
        measure(
            "simplices, " + counter.name(),
            shape,
            () -> counter.estimateSeconds(simplex, Rational.ONE).orElseThrow(),
            () -> counter.count(simplex, Rational.ONE));
      }
    }
  }

  /** Runs the units on the calling thread, where the budget counts them. */
  @Override
  public <U extends Serializable> Tally run(Job<U> job) {
    Tally sum = Tally.empty();
    job.units().forEach(unit -> sum.add(job.run(unit)));
    return sum;
  }

  private void plan(String method, Shape shape, Supplier<Plan<?>> source) {
    Plan<?> plan = source.get();
    measure(
        method, shape, () -> plan.estimateSeconds(Double.POSITIVE_INFINITY), () -> plan.run(this));
  }

  private void measure(String method, Shape shape, DoubleSupplier estimate, Supplier<Object> work) {
    if (!only.matcher(method).find()) {
      return;
    }
    double estimated = estimate.getAsDouble();
    double best = Double.POSITIVE_INFINITY;
    double steps = 0;
    for (double total = 0; total < WARM_UP_SECONDS; ) {
      Budget budget = new Budget(Double.POSITIVE_INFINITY);
      long start = CLOCK.getCurrentThreadCpuTime();
      budget.cover(work);
      double seconds = (double) (CLOCK.getCurrentThreadCpuTime() - start) / 1e9;
      best = Math.min(best, seconds);
      total += seconds;
      steps = (double) budget.spent();
    }
    Main.row(
        method,
        shape,
        Markdown.figure(1000 * estimated),
        Markdown.figure(1000 * best),
        Markdown.figure(estimated / best),
        Markdown.figure(steps / Budget.STEPS_PER_SECOND / best));
  }

  private static List<Rational> dilations() {
    return LongStream.rangeClosed(1, 5).mapToObj(Rational::of).toList();
  }

  /** Random points, each with numerators up to a bound over one denominator up to another. */
  private record Shape(int dimension, int count, int bound, int denominator) {
    List<Point> points() {
      Random random = new Random(0);
      return Stream.generate(
              () ->
                  Point.of(random.longs(dimension, -bound, bound + 1L).toArray())
                      .scale(Rational.of(1, 1L + random.nextInt(denominator))))
          .limit(count)
          .toList();
    }

    Polytope polytope() {
      return RationalPolytope.of(Points.of(points()));
    }

    @Override
    public String toString() {
      return count + " points in dimension " + dimension + ", up to " + bound + "/" + denominator;
    }
  }
}
