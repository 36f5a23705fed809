package dev.ehrhart.spark;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Series;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Prints the tables of docs/spark.md. The script spark/measure starts it. */
public final class Measurement {
  private static final int CORES = 2;
  private static final double SECONDS_OF_REPEATS = 4;
  private static final String CONES = "vertex-cones";

  private Measurement() {}

  private record Workload(String name, Description polytope, String method, double sampleSeconds) {
    Ehrhart library() {
      return Ehrhart.create().withMethod(method).withThreads(CORES).withMaxEstimatedSeconds(1e12);
    }
  }

  public static void main(String[] arguments) {
    long start = System.nanoTime();
    Runner spark = SparkRunner.on(LocalSpark.CONTEXT);
    double startUp = since(start);
    List<Workload> finished =
        List.of(
            new Workload("birkhoff-5", birkhoff(5), CONES, 1),
            new Workload("condorcet-4", read("condorcet-4.in"), CONES, 1),
            new Workload("birkhoff-5", birkhoff(5), "parallelepipeds", 2),
            new Workload("birkhoff-6", birkhoff(6), CONES, 2));

    row("Starting Spark: %.1f s%n", startUp);
    row("| Series of | Method | Threads | Spark | Ratio |%n| --- | --- | --- | --- | --- |");
    double ratio = 1;
    for (Workload workload : finished) {
      ratio = compare(workload, spark);
    }
    LocalSpark.CONTEXT.close();

    row("%n| Series of | Method | Units | Timed | Least | Median | Mean | Greatest |");
    row("| --- | --- | --- | --- | --- | --- | --- | --- |");
    finished.forEach(Sample::of);
    Sample large = Sample.of(new Workload("birkhoff-7", birkhoff(7), CONES, 12));

    row("%n| birkhoff-7, estimated | Planning | Units | In all |%n| --- | --- | --- | --- |");
    for (int cores : new int[] {CORES, 100, 1000}) {
      double units = Math.max(1, ratio) * large.units * large.mean() / cores + large.quantile(1);
      row(
          "| %,d cores | %.0f s | %,.0f s | %,.0f s |",
          cores, large.planning, units, startUp + large.planning + units);
    }
  }

  /** Prints the best times of both runners, taken in turn, and returns their ratio. */
  private static double compare(Workload workload, Runner runner) {
    double threads = Double.POSITIVE_INFINITY;
    double spark = Double.POSITIVE_INFINITY;
    for (long first = System.nanoTime(); since(first) < SECONDS_OF_REPEATS; ) {
      long start = System.nanoTime();
      Series local = workload.library().of(workload.polytope()).series();
      threads = Math.min(threads, since(start));
      start = System.nanoTime();
      Series spread = workload.library().withRunner(runner).of(workload.polytope()).series();
      spark = Math.min(spark, since(start));
      if (!spread.equals(local)) {
        throw new AssertionError("Spark and threads disagree on " + workload.name());
      }
    }
    row(
        "| %s | %s | %.2f s | %.2f s | %.2f |",
        workload.name(), workload.method(), threads, spark, spark / threads);
    return spark / threads;
  }

  /** Stands in for a runner: times a seeded random sample of the units, and abandons the job. */
  private static final class Sample implements Runner {
    private final double start = processorSeconds();
    private final double budget;
    private final List<Double> seconds = new ArrayList<>();
    private double planning;
    private int units;

    private Sample(double budget) {
      this.budget = budget;
    }

    static Sample of(Workload workload) {
      Sample sample = new Sample(workload.sampleSeconds());
      try {
        workload.library().withRunner(sample).of(workload.polytope()).series();
      } catch (CancelledException abandoned) {
        row(
            "| %s | %s | %,d | %,d | %.2f ms | %.2f ms | %.2f ms | %.2f ms |",
            workload.name(),
            workload.method(),
            sample.units,
            sample.seconds.size(),
            1e3 * sample.quantile(0),
            1e3 * sample.quantile(0.5),
            1e3 * sample.mean(),
            1e3 * sample.quantile(1));
        return sample;
      }
      throw new AssertionError(workload.name() + " gave the runner no job");
    }

    @Override
    public <U extends Serializable> Tally run(Job<U> job) {
      planning = processorSeconds() - start;
      List<U> all = new ArrayList<>(job.units().toList());
      units = all.size();
      Collections.shuffle(all, new Random(1));
      // The first unit also fills the job's caches.
      job.run(all.get(0));
      double end = processorSeconds() + budget;
      for (int i = 0; i < units && processorSeconds() < end; i++) {
        double before = processorSeconds();
        job.run(all.get(i));
        seconds.add(processorSeconds() - before);
      }
      Collections.sort(seconds);
      throw new CancelledException();
    }

    double quantile(double share) {
      return seconds.get((int) (share * (seconds.size() - 1)));
    }

    double mean() {
      return seconds.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }
  }

  /** The non-negative n × n matrices whose rows and columns add up to 1. */
  private static Description birkhoff(int n) {
    List<Constraint> constraints = new ArrayList<>();
    for (int i : IntStream.range(0, n).toArray()) {
      constraints.add(Constraint.equalTo(indicator(n, cell -> cell / n == i), Rational.ONE));
      constraints.add(Constraint.equalTo(indicator(n, cell -> cell % n == i), Rational.ONE));
    }
    for (int i : IntStream.range(0, n * n).toArray()) {
      constraints.add(Constraint.atLeast(indicator(n, cell -> cell == i), Rational.ZERO));
    }
    return Constraints.of(n * n, constraints);
  }

  private static Point indicator(int n, IntPredicate cells) {
    return Point.of(IntStream.range(0, n * n).mapToLong(i -> cells.test(i) ? 1 : 0).toArray());
  }

  private static Description read(String name) {
    return PolytopeReader.create().read(Path.of("src/test/resources", name)).get(0).description();
  }

  private static double since(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static double processorSeconds() {
    return (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void row(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
