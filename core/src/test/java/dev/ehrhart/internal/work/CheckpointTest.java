package dev.ehrhart.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.ProgressListener;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Tally;
import java.io.IOException;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
  private static final int UNITS = 40;
  private static final BigInteger TOTAL =
      BigInteger.ONE.shiftLeft(3 * UNITS).divide(BigInteger.valueOf(7));

  @TempDir Path folder;

  /** Unit i adds 8^i, so the sum shows how often each was counted. */
  private static final class Powers implements Job<Integer> {
    private static final long serialVersionUID = 1L;

    final transient Set<Integer> computed = ConcurrentHashMap.newKeySet();
    private final String fingerprint;
    private final int failing;
    // From this unit on, each waits to be interrupted.
    int stalling = UNITS;

    Powers(String fingerprint, int failing) {
      this.fingerprint = fingerprint;
      this.failing = failing;
    }

    @Override
    public String phase() {
      return "powers";
    }

    @Override
    public String fingerprint() {
      return fingerprint;
    }

    @Override
    public Stream<Integer> units() {
      return IntStream.range(0, UNITS).boxed();
    }

    @Override
    public long estimatedUnits() {
      return 30;
    }

    @Override
    public Tally run(Integer unit) {
      if (unit == failing) {
        throw new CancelledException();
      }
      while (unit >= stalling) {
        CancelledException.throwIfInterrupted();
        LockSupport.park();
      }
      computed.add(unit);
      return Tally.empty().add("a key\n", List.of(BigInteger.ONE.shiftLeft(3 * unit)));
    }
  }

  private BigInteger run(Powers job, int threads) {
    return run(file(), job, threads);
  }

  private static BigInteger run(Path file, Job<Integer> job, int threads) {
    Execution execution = execution(file, threads);
    return execution
        .answer(job::fingerprint, false, () -> execution.runner(() -> "plan").run(job))
        .get("a key\n")
        .get(0);
  }

  private static Execution execution(Path file, int threads) {
    return Execution.onThreads(threads, null, new Checkpoint(file, Duration.ofHours(1)));
  }

  private Path file() {
    return folder.resolve("run.checkpoint");
  }

  @ParameterizedTest
  @CsvSource({"1, 5", "4, 1", "3, 3"})
  void finishedUnitsAreNotRedoneOnAnyNumberOfThreads(int before, int after) {
    Powers first = new Powers("job", -1);
    first.stalling = 25;
    ProgressListener stopper =
        (phase, done, total) -> {
          if (done == first.stalling) {
            throw new CancelledException();
          }
        };
    Execution stopped =
        Execution.onThreads(before, stopper, new Checkpoint(file(), Duration.ofHours(1)));
    assertThatThrownBy(
            () ->
                stopped.answer(
                    first::fingerprint, false, () -> stopped.runner(() -> "plan").run(first)))
        .isInstanceOf(CancelledException.class);
    Powers second = new Powers("job", -1);
    assertThat(run(second, after)).isEqualTo(TOTAL);
    assertThat(second.computed).contains(25).doesNotContainAnyElementsOf(first.computed);
  }

  @Test
  void aFileOfAnotherJobIsRefusedAndKept() throws IOException {
    run(new Powers("job", -1), 2);
    assertRefused(Files.readString(file()), "another job", "belongs to another");
  }

  @Test
  void everyDamagedByteAndEveryTruncationIsRefusedAndKept() throws IOException {
    run(new Powers("job", -1), 2);
    String whole = Files.readString(file());
    for (int i = 0; i < whole.length(); i++) {
      assertRefused(whole.substring(0, i), "job", "cannot resume");
      assertRefused(
          whole.substring(0, i) + (char) (whole.charAt(i) ^ 1) + whole.substring(i + 1),
          "job",
          "cannot resume");
    }
  }

  @Test
  void aSecondRunOnOneFileIsRefusedUntilTheFirstEnds() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), file());
    execution(file(), 1)
        .answer(
            () -> "job",
            false,
            () ->
                assertThatThrownBy(() -> run(link, new Powers("job", -1), 1))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("another run is using"));
    assertThat(run(link, new Powers("job", -1), 1)).isEqualTo(TOTAL);
    assertThat(link).isSymbolicLink();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("link", "run.checkpoint");
  }

  @Test
  void aPlanKnowsHowMuchOfItsWorkIsSaved() {
    assertThatThrownBy(() -> run(new Powers("job", 15), 1)).isInstanceOf(CancelledException.class);
    Execution later = execution(file(), 1);
    assertThat(later.answer(() -> "job", false, () -> later.finishedShare(() -> "plan")))
        .isEqualTo(15.0 / 30);
    assertThat(later.answer(() -> "job", false, () -> later.finishedShare(() -> "rival"))).isZero();
  }

  @Test
  void anotherPlanForTheSameQuestionLeavesTheSavedWorkInTheFile() {
    assertThatThrownBy(() -> run(new Powers("job", 25), 1)).isInstanceOf(CancelledException.class);
    Execution other = execution(file(), 1);
    other.answer(
        () -> "job", false, () -> other.runner(() -> "rival").run(new Powers("other job", -1)));
    Powers resumed = new Powers("job", -1);
    assertThat(run(resumed, 1)).isEqualTo(TOTAL);
    assertThat(resumed.computed).hasSize(UNITS - 25);
  }

  @Test
  void aSumThatFailsHalfwayIsNeverSaved() throws ReflectiveOperationException {
    // The second row is missing, so adding fails after the first, as it would without memory.
    Tally broken = Tally.empty().add("a", 1).add("b", 1);
    Field rows = Tally.class.getDeclaredField("rows");
    rows.setAccessible(true);
    ((Map<?, ?>) rows.get(broken)).entrySet().stream().skip(1).forEach(row -> row.setValue(null));
    Ledger ledger = new Ledger();
    ledger.finish(0, null, Tally.empty().add("a", 1));
    assertThat(ledger.snapshot()).isPresent();
    assertThatThrownBy(() -> ledger.finish(1, null, broken))
        .isInstanceOf(NullPointerException.class);
    ledger.finish(2, null, Tally.empty());
    assertThat(ledger.snapshot()).isEmpty();
  }

  @Test
  void theListenerHearsTheEnd() {
    List<String> reports = new ArrayList<>();
    new ThreadRunner(
            2, (phase, done, total) -> reports.add(phase + " " + done + "/" + total), null, "")
        .run(new Powers("job", -1));
    assertThat(reports).endsWith("powers 40/40");
  }

  private void assertRefused(String content, String fingerprint, String reason) throws IOException {
    Files.writeString(file(), content);
    assertThatThrownBy(() -> run(new Powers(fingerprint, -1), 2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
    assertThat(Files.readString(file())).isEqualTo(content);
  }
}
