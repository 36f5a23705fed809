package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.cli.options.ExitCode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * What only a real process shows: signals, pipes, heaps and locales. The timeout only keeps a
 * failure from hanging.
 */
@Timeout(600)
class ProcessTest {
  private static final String SMALL_HEAP = "-Xmx256m";
  // A lattice simplex with 4·10^10 points in its parallelepiped.
  private static final String HARD =
      "34 43 49 57 16 95; 45 23 52 87 40 24; 55 15 48 24 84 31; 74 14 12 43 20 5; 63 34 67 5 42 28; 58 4 97 13 15 8; 98 43 52 99 39 50";

  private final List<Process> stalling = new ArrayList<>();
  @TempDir Path folder;

  @BeforeEach
  void installThePlugin() throws IOException {
    Rows.install(folder);
  }

  @AfterEach
  void endWhatWouldNeverEnd() throws InterruptedException {
    for (Process process : stalling) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void eachLimitRefusesWithinASmallHeap() throws Exception {
    String astronomical = "0 0; 1000000007/1000000009 0; 0 998244353/1000000021";
    Outcome.of(Outcome.process(SMALL_HEAP, "-e", astronomical))
        .assertRefused(3, "pieces", "any limit", "count", "formula");
    Outcome.of(Outcome.process(SMALL_HEAP, "series", "-e", astronomical))
        .assertRefused(3, "terms", "any limit", "count");
    Outcome.of(Outcome.process(SMALL_HEAP, "count", "-e", HARD, "1", "--backend", "bruteforce"))
        .assertRefused(3, "estimated", "--max-work", "--backend");
    Outcome.of(Outcome.process(SMALL_HEAP, "count", "-e", HARD, "9^9^9")).assertRefused(3, "limit");
    Outcome.of(Outcome.process(SMALL_HEAP, "count", "-e", HARD, "0..1e30"))
        .assertRefused(3, "limit");
  }

  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    Outcome.of(Outcome.process("-Xmx24m", "-e", "-700001; 400001/2"))
        .assertRefused(3, "out of memory", "-Xmx");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = Outcome.process(SMALL_HEAP, "-e", "-7001; 9001/2").start();
    assertThat(process.getInputStream().read()).isEqualTo('D');
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    String[] words = {"info", "-e", "0 0; 1234.5 0; 0 1e3", "--from", "POINTS", "--format", "JSON"};
    for (String language : List.of("tr", "ar")) {
      assertThat(Outcome.of(Outcome.process("-Duser.language=" + language, words)))
          .isEqualTo(Outcome.of(words));
    }
  }

  @Test
  void theTimeoutStopsTheWorkAndAPipeSeesNoProgress() {
    // On a terminal the bar would appear after one second.
    Outcome piped = Outcome.of(rows("endless", "--timeout", "2"));
    piped.assertRefused(3, "timeout of 2s");
    assertThat(piped.err()).hasLineCount(1).doesNotContain("\r");
  }

  @Test
  void aTerminalSeesProgressUntilAMessageTakesItsLine() {
    Outcome.interruptedOnceItShows("%", rows("endless"))
        .assertRefused(ExitCode.INTERRUPTED, "\rrows", "%", "\rehrhart: interrupted");
  }

  @Test
  void aRunThatIsKilledAgainAndAgainResumesToTheExactAnswer() throws Exception {
    Path checkpoint = folder.resolve("run.checkpoint");
    int stall = 0;
    for (int threads : new int[] {1, 3, 2}) {
      stall += Rows.UNITS / 4;
      int before = savedUnits(checkpoint);
      Process process = stallingAt(stall, resumable(checkpoint, "1ms", threads));
      // A resumed run may run a few finished units again, to check them.
      while (process.isAlive() && savedUnits(checkpoint) < stall - Rows.UNITS / 8) {
        Thread.sleep(20);
      }
      assertThat(process.isAlive()).as("there is work left to kill").isTrue();
      process.destroyForcibly().waitFor();
      assertThat(savedUnits(checkpoint)).isGreaterThan(before).isLessThanOrEqualTo(stall);
    }
    Outcome.of("series", "-e", HARD, "--checkpoint", checkpoint.toString())
        .assertRefused(2, "another polytope");
    resume(checkpoint);
  }

  @Test
  void aSignalSavesTheCheckpoint() throws Exception {
    Path checkpoint = folder.resolve("run.checkpoint");
    Process process = stallingAt(Rows.UNITS / 2, resumable(checkpoint, "1h", 1));
    BufferedReader err = process.errorReader(StandardCharsets.UTF_8);
    // The one thread has finished all earlier units when it says this.
    assertThat(err.lines().anyMatch("stalled"::equals)).isTrue();
    assertThat(savedUnits(checkpoint)).isZero();
    process.toHandle().destroy();
    process.waitFor();
    assertThat(String.join("\n", err.lines().toList())).contains("interrupted", "resumes");
    assertThat(savedUnits(checkpoint)).isPositive();
  }

  private Process stallingAt(int unit, String... words) throws IOException {
    Process process = Outcome.process("-Drows.stall=" + unit, words).start();
    stalling.add(process);
    return process;
  }

  private String[] rows(String method, String... options) {
    List<String> words = new ArrayList<>(List.of("count", "-e", Rows.TRIANGLE, "1"));
    words.addAll(List.of("--plugins", folder.toString(), "--backend", "rows", "--method", method));
    words.addAll(List.of(options));
    return words.toArray(String[]::new);
  }

  private String[] resumable(Path file, String interval, int threads) {
    return rows(
        "rows",
        "--checkpoint=" + file,
        "--checkpoint-interval=" + interval,
        "--threads=" + threads);
  }

  /** Requires the exact answer, and returns how many units did not have to be run for it. */
  private int resume(Path checkpoint) {
    Rows.RUNS.set(0);
    assertThat(Outcome.of(resumable(checkpoint, "1h", 2)).result().strip())
        .isEqualTo("" + 1001 * 1002 / 2);
    return Rows.UNITS - Rows.RUNS.get();
  }

  /** Resumes from a copy, so that no test has to know the format of the file. */
  private int savedUnits(Path checkpoint) throws IOException {
    if (!Files.exists(checkpoint)) {
      return 0;
    }
    return resume(Files.write(folder.resolve("copy"), Files.readAllBytes(checkpoint)));
  }
}
