package dev.ehrhart.spark;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.spark.internal.Waves;
import dev.ehrhart.spark.internal.Work;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Spreads the work on one polytope over Spark's executors.
 *
 * <pre>{@code
 * Ehrhart.create().withRunner(SparkRunner.on(context)).of(description).series();
 * }</pre>
 *
 * <p>The driver holds only a few tasks' units for each core. An instance is safe to share between
 * threads.
 */
public final class SparkRunner implements Runner {
  private final JavaSparkContext context;

  private SparkRunner(JavaSparkContext context) {
    this.context = context;
  }

  /** Runs on a context whose executors have the driver's backends. The caller closes it. */
  public static SparkRunner on(JavaSparkContext context) {
    return new SparkRunner(Objects.requireNonNull(context));
  }

  /**
   * Returns the sum of the tallies of all units, each counted once however often Spark tries it. If
   * a unit throws one of the library's exceptions, that is thrown here and nothing is retried.
   *
   * @throws CancelledException if this thread is interrupted, which cancels the tasks too
   * @throws ProviderFailedException if Spark gives up on a task
   */
  @Override
  public <U extends Serializable> Tally run(Job<U> job) {
    CancelledException.throwIfInterrupted();
    Tally total = Tally.empty();
    try (Stream<U> units = job.units()) {
      Waves.run(context, job.phase(), sum(job), units.iterator(), job.estimatedUnits(), total::add);
    }
    return total;
  }

  private static <U extends Serializable> Work<U, Tally> sum(Job<U> job) {
    return units -> {
      Tally sum = Tally.empty();
      for (U unit : units) {
        CancelledException.throwIfInterrupted();
        sum.add(job.run(unit));
      }
      return sum;
    };
  }
}
