package dev.ehrhart.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.api.Series;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SparkRunnerTest {
  private static final Runner RUNNER = SparkRunner.on(LocalSpark.CONTEXT);

  // A local executor shares this JVM, so units can report through static fields.
  private static final AtomicLong DRAWN = new AtomicLong();
  private static final AtomicLong RUNS = new AtomicLong();
  private static final AtomicLong COPIES = new AtomicLong();
  private static final AtomicLong SEEN = new AtomicLong();
  private static volatile CountDownLatch started;
  private static volatile CountDownLatch released;

  private interface Action extends Serializable {
    void on(long unit) throws InterruptedException;
  }

  /** Counts and adds the numbers from 1 to n, and does something else on the way. */
  private static final class Sum implements Job<Long> {
    private static final long serialVersionUID = 1L;

    private final long n;
    private final long estimate;
    private final Action action;

    Sum(long n, long estimate, Action action) {
      this.n = n;
      this.estimate = estimate;
      this.action = action;
    }

    @Override
    public String phase() {
      return "numbers";
    }

    @Override
    public String fingerprint() {
      return "sum " + n;
    }

    @Override
    public Stream<Long> units() {
      return LongStream.rangeClosed(1, n).peek(DRAWN::set).boxed();
    }

    @Override
    public long estimatedUnits() {
      return estimate;
    }

    @Override
    public Tally run(Long unit) {
      RUNS.incrementAndGet();
      try {
        action.on(unit);
      } catch (InterruptedException e) {
        released.countDown();
        throw new CancelledException();
      }
      return Tally.empty().add("sum", 1, unit);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      COPIES.incrementAndGet();
    }
  }

  @BeforeEach
  void reset() {
    List.of(DRAWN, RUNS, COPIES, SEEN).forEach(counter -> counter.set(0));
    started = new CountDownLatch(2);
    released = new CountDownLatch(2);
  }

  private static Tally run(long n, Action action) {
    return RUNNER.run(new Sum(n, n, action));
  }

  private static void assertSum(long n, Action action) {
    assertThat(run(n, action).get("sum"))
        .containsExactly(BigInteger.valueOf(n), BigInteger.valueOf(n * (n + 1) / 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"birkhoff-5", "condorcet-4"})
  void seriesEqualsTheLocalOneAndTheReference(String name) throws IOException {
    Path folder = Path.of("src/test/resources");
    Description polytope =
        PolytopeReader.create().read(folder.resolve(name + ".in")).get(0).description();
    List<BigInteger> reference = new ArrayList<>();
    new ObjectMapper()
        .readTree(folder.resolve(name + ".json").toFile())
        .get("series")
        .forEach(term -> reference.add(new BigInteger(term.asText())));

    Series series = Ehrhart.create().withRunner(RUNNER).of(polytope).series();

    assertThat(series.expand(40)).isEqualTo(reference);
    assertThat(series).isEqualTo(Ehrhart.create().of(polytope).series());
  }

  @ParameterizedTest
  @CsvSource({
    "unimodular, vertex-cones",
    "unimodular, parallelepipeds",
    "unimodular, simplices",
    "bruteforce, simplices"
  })
  void everyKindOfJobTravels(String backend, String method) {
    Description polytope = Points.parse("0 0 0; 3/2 0 0; 0 1 0; 0 0 1; 1 1 1; -1/2 0 1/2");
    Ehrhart forced = Ehrhart.create().withBackend(backend).withMethod(method);
    assertThat(forced.withRunner(RUNNER).of(polytope).pieces())
        .isEqualTo(Ehrhart.create().withBackend("bruteforce").of(polytope).pieces());
  }

  @Test
  void sumsOverRootsOfUnityTravel() {
    Description tables =
        PolytopeReader.create()
            .read(Path.of("src/test/resources/birkhoff-5.in"))
            .get(0)
            .description();
    Ehrhart cluster = Ehrhart.create().withRunner(RUNNER).withMethod("roots-of-unity");
    assertThat(cluster.of(tables).at("40"))
        .isEqualTo(Ehrhart.create().withMethod("vertex-cones").of(tables).at("40"));
  }

  @Test
  void aRetriedTaskIsCountedOnce() {
    assertSum(
        500,
        unit -> {
          if (unit % 50 == 0 && TaskContext.get().attemptNumber() < 2) {
            throw new IllegalStateException("forced");
          }
        });
    assertThat(RUNS.get()).isGreaterThan(500);
  }

  @Test
  void aTaskThatAlwaysFailsFailsTheJob() {
    assertThatThrownBy(
            () ->
                run(
                    1,
                    unit -> {
                      throw new IllegalStateException("forced");
                    }))
        .isInstanceOf(ProviderFailedException.class)
        .hasMessageContainingAll("numbers", "forced")
        .hasMessageNotContaining("\n");
    assertThat(RUNS).hasValue(3);
  }

  @Test
  void aRefusalKeepsItsTypeAndIsNotRetried() {
    assertThatThrownBy(
            () ->
                run(
                    1,
                    unit -> {
                      throw new LimitExceededException(LimitExceededException.Limit.WORK, "long");
                    }))
        .hasMessage("long")
        .isInstanceOfSatisfying(
            LimitExceededException.class,
            e -> assertThat(e.limit()).isEqualTo(LimitExceededException.Limit.WORK));
    assertThat(RUNS).hasValue(1);
    assertThatThrownBy(() -> run(1, unit -> Points.parse("x")))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aJobThatCannotTravelIsNamed() {
    Thread rooted = Thread.currentThread();
    assertThatThrownBy(() -> run(1, unit -> rooted.join(1)))
        .isInstanceOf(ProviderFailedException.class)
        .hasMessageContainingAll("serialised", "java.lang.Thread");
  }

  @Test
  void theDriverDrawsUnitsAsTheyAreNeededAndSendsTheJobOnce() {
    assertSum(50_000, unit -> SEEN.accumulateAndGet(DRAWN.get() - RUNS.get(), Math::max));
    // Fewer than two waves of two tasks for each of two cores.
    assertThat(SEEN.get()).isBetween(1L, 8 * 1024L);
    assertThat(COPIES).hasValue(1);
  }

  @Test
  void aSlowTaskHoldsUpNoLaterWave() {
    assertSum(
        100,
        unit -> {
          if (unit == 1) {
            released.await();
          } else if (unit >= 99) {
            released.countDown();
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 9", "30, 0", "30, 1000000"})
  void theEstimateOfUnitsMayBeWrong(long n, long estimate) {
    Tally tally = RUNNER.run(new Sum(n, estimate, unit -> {})).add("sum", 0, 0);
    assertThat(tally.get("sum").get(0)).isEqualTo(n);
  }

  @Test
  void anInterruptCancelsTheCallAndItsTasks() throws Exception {
    CompletableFuture<Boolean> flagWhenCancelled = new CompletableFuture<>();
    Thread caller =
        new Thread(
            () -> {
              try {
                run(
                    100,
                    unit -> {
                      started.countDown();
                      new CountDownLatch(1).await();
                    });
              } catch (CancelledException e) {
                flagWhenCancelled.complete(Thread.currentThread().isInterrupted());
              } finally {
                flagWhenCancelled.complete(false);
              }
            });
    caller.start();
    started.await();
    caller.interrupt();

    assertThat(flagWhenCancelled.get()).isTrue();
    released.await();
    // Both cores are free again, or this would wait for ever.
    started = new CountDownLatch(2);
    assertSum(
        2,
        unit -> {
          started.countDown();
          started.await();
        });
  }
}
