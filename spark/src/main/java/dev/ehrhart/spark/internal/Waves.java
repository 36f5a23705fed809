package dev.ehrhart.spark.internal;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.ProviderFailedException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Feeds a stream of units to Spark in waves, each a small Spark job.
 *
 * <p>Waves overlap: the next is submitted whenever fewer than two tasks a core are unfinished, so a
 * slow task holds up nothing else. Spark hands over each partition's result exactly once, whichever
 * attempt made it, and results are added up nowhere but on the calling thread.
 */
public final class Waves<U, R> {
  // One runs and one waits, so that no core idles while the driver deals.
  private static final int TASKS_PER_CORE = 2;
  // A wave's units stay in memory until its slowest task ends.
  private static final int MAX_TASKS_PER_WAVE = 64;
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
  private static final ExecutionContext SAME_THREAD = ExecutionContext.fromExecutor(Runnable::run);

  private final JavaSparkContext context;
  private final String phase;
  private final Iterator<U> units;
  private final Pace pace;
  private final Consumer<R> sink;
  private final List<SimpleFutureAction<BoxedUnit>> waves = new ArrayList<>();
  // What Spark's threads leave for the calling thread to do.
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private int unfinished;

  private Waves(
      JavaSparkContext context, String phase, Iterator<U> units, Pace pace, Consumer<R> sink) {
    this.context = context;
    this.phase = phase;
    this.units = units;
    this.pace = pace;
    this.sink = sink;
  }

  /** Gives the sink each task's result, once, on this thread and in any order. */
  public static <U, R> void run(
      JavaSparkContext context,
      String phase,
      Work<U, R> work,
      Iterator<U> units,
      long estimatedUnits,
      Consumer<R> sink) {
    Waves<U, R> run = new Waves<>(context, phase, units, new Pace(estimatedUnits), sink);
    String earlier = context.getLocalProperty(INTERRUPT_ON_CANCEL);
    context.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      run.broadcastAndFeed(work);
    } catch (Exception e) {
      // Scala throws checked exceptions undeclared, and an interrupt may land inside Spark.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InterruptedException) {
          Thread.currentThread().interrupt();
        }
      }
      CancelledException.throwIfInterrupted();
      throw e instanceof RuntimeException unchecked ? unchecked : run.failure(e);
    } finally {
      context.setLocalProperty(INTERRUPT_ON_CANCEL, earlier);
    }
  }

  private void broadcastAndFeed(Work<U, R> work) throws InterruptedException {
    Broadcast<byte[]> shared = context.broadcast(Parcels.pack(work));
    try {
      feed(new Task<>(shared));
    } catch (Throwable e) {
      // Tasks may still be reading the broadcast, so it is left to Spark's cleaner.
      waves.forEach(SimpleFutureAction::cancel);
      throw e;
    }
    shared.destroy();
  }

  private void feed(Task<U, R> task) throws InterruptedException {
    while (unfinished > 0 || units.hasNext()) {
      // Executors come and go, so this is asked again at least once a second.
      int cores = context.defaultParallelism();
      while (unfinished < TASKS_PER_CORE * cores && units.hasNext()) {
        submit(task, nextWave(cores));
      }
      for (Runnable event = events.poll(1, TimeUnit.SECONDS); event != null; ) {
        event.run();
        event = events.poll();
      }
    }
  }

  private List<byte[]> nextWave(int cores) {
    List<byte[]> wave = new ArrayList<>();
    while (wave.size() < Math.min(MAX_TASKS_PER_WAVE, TASKS_PER_CORE * cores) && units.hasNext()) {
      List<U> share = new ArrayList<>();
      for (int size = pace.units(cores); share.size() < size && units.hasNext(); ) {
        CancelledException.throwIfInterrupted();
        share.add(units.next());
      }
      pace.dealt(share.size());
      wave.add(Parcels.pack(share));
    }
    return wave;
  }

  private void submit(Task<U, R> task, List<byte[]> wave) {
    List<Object> partitions = IntStream.range(0, wave.size()).<Object>mapToObj(i -> i).toList();
    SimpleFutureAction<BoxedUnit> action =
        context
            .sc()
            .submitJob(
                context.parallelize(wave, wave.size()).setName(phase).rdd(),
                task,
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, outcome) -> later(() -> finish(task.outcome(outcome))),
                () -> BoxedUnit.UNIT);
    unfinished += wave.size();
    waves.removeIf(SimpleFutureAction::isCompleted);
    waves.add(action);
    action.onComplete(
        end ->
            later(
                () -> {
                  if (end.isFailure()) {
                    throw failure(end.failed().get());
                  }
                }),
        SAME_THREAD);
  }

  private BoxedUnit later(Runnable event) {
    events.add(event);
    return BoxedUnit.UNIT;
  }

  private void finish(Task.Outcome<R> outcome) {
    sink.accept(outcome.orThrow());
    pace.finished(outcome.units(), outcome.nanos());
    unfinished--;
  }

  private ProviderFailedException failure(Throwable cause) {
    return new ProviderFailedException(
        "Spark gave up on the " + phase + ": " + ItemResult.reason(cause), cause);
  }
}
