package dev.ehrhart.spark;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The default backend, held up so that {@code .ci/spark-cluster} kills a worker in the middle of a
 * task. An executor with EHRHART_DOOMED set creates the file EHRHART_STALLED at its second unit,
 * and never finishes that unit. Other executors begin only once the file is there.
 */
public final class Stalling implements PolytopeCounter {
  private static final AtomicInteger BEGUN = new AtomicInteger();

  @Override
  public String name() {
    return "stalling";
  }

  @Override
  public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
    return held(unimodular().values(polytope, dilations));
  }

  @Override
  public List<Plan<StepFunction>> levels(Polytope polytope) {
    return held(unimodular().levels(polytope));
  }

  private static PolytopeCounter unimodular() {
    return ServiceLoader.load(PolytopeCounter.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(counter -> counter.name().equals("unimodular"))
        .findFirst()
        .orElseThrow();
  }

  private static <R> List<Plan<R>> held(List<Plan<R>> plans) {
    return plans.stream().<Plan<R>>map(HeldPlan::new).toList();
  }

  private static void hold() throws IOException, InterruptedException {
    Path stalled = Path.of(System.getenv("EHRHART_STALLED"));
    if (System.getenv("EHRHART_DOOMED") == null) {
      while (!Files.exists(stalled)) {
        Thread.sleep(10);
      }
    } else if (BEGUN.incrementAndGet() > 1) {
      Files.createFile(stalled);
      new CountDownLatch(1).await();
    }
  }

  private record HeldPlan<R>(Plan<R> plan) implements Plan<R> {
    @Override
    public String method() {
      return plan.method();
    }

    @Override
    public double estimateSeconds(double enough) {
      return plan.estimateSeconds(enough);
    }

    @Override
    public R run(Runner runner) {
      return plan.run(
          new Runner() {
            @Override
            public <U extends Serializable> Tally run(Job<U> job) {
              return runner.run(new HeldJob<>(job));
            }
          });
    }
  }

  private record HeldJob<U extends Serializable>(Job<U> job) implements Job<U> {
    @Override
    public String phase() {
      return job.phase();
    }

    @Override
    public String fingerprint() {
      return job.fingerprint();
    }

    @Override
    public Stream<U> units() {
      return job.units();
    }

    @Override
    public long estimatedUnits() {
      return job.estimatedUnits();
    }

    @Override
    public Tally run(U unit) {
      try {
        hold();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancelledException();
      }
      return job.run(unit);
    }
  }
}
