package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, pipes, heaps and locales. */
@Timeout(180)
class ProcessTest {
  private static final String SMALL_HEAP = "-Xmx256m";
  // A lattice simplex with 4·10^10 points in its parallelepiped.
  private static final String HARD =
      "34 43 49 57 16 95; 45 23 52 87 40 24; 55 15 48 24 84 31; 74 14 12 43 20 5; 63 34 67 5 42 28; 58 4 97 13 15 8; 98 43 52 99 39 50";
  // One with a few seconds of work for parallelepipeds.
  private static final String MEDIUM = "0 0 0 0; 211 0 0 1; 0 223 0 1; 0 0 227 1; 1 1 1 331";

  @TempDir Path folder;

  @Test
  void eachLimitRefusesWithinASmallHeap() throws Exception {
    String astronomical = "0 0; 1000000007/1000000009 0; 0 998244353/1000000021";
    Outcome.of(Outcome.process(SMALL_HEAP, "-e", astronomical))
        .assertRefused(3, "pieces", "--max-pieces", "count", "--integer");
    Outcome.of(Outcome.process(SMALL_HEAP, "series", "-e", astronomical))
        .assertRefused(3, "terms", "--max-pieces");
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
  void theTimeoutStopsTheWorkAndOnlyATerminalSeesProgress() {
    String[] words = {
      "series", "-e", HARD, "--method", "parallelepipeds", "--threads", "1", "--timeout", "2"
    };
    Outcome piped = Outcome.of(words);
    piped.assertRefused(3, "timeout of 2s");
    assertThat(piped.err()).hasLineCount(1);
    Outcome.of("", true, words)
        .assertRefused(3, "\rparallelepipeds", "%", "\rehrhart: the timeout");
  }

  @Test
  void aRunThatIsKilledAgainAndAgainResumesToTheExactAnswer() throws Exception {
    Path checkpoint = folder.resolve("run.checkpoint");
    Random random = new Random(1);
    long finished = 0;
    for (int threads : new int[] {1, 3, 2}) {
      Process process = Outcome.process(SMALL_HEAP, resumable(checkpoint, threads)).start();
      while (process.isAlive() && finishedUnits(checkpoint) <= finished) {
        Thread.sleep(5);
      }
      Thread.sleep(random.nextInt(120));
      assertThat(process.isAlive()).as("there is work left to kill").isTrue();
      process.destroyForcibly().waitFor();
      assertThat(finishedUnits(checkpoint)).isGreaterThan(finished);
      finished = finishedUnits(checkpoint);
    }
    Outcome.of("series", "-e", HARD, "--checkpoint", checkpoint.toString())
        .assertRefused(2, "another polytope");
    assertThat(Outcome.of(resumable(checkpoint, 2)).result())
        .isEqualTo(Outcome.of("series", "-e", MEDIUM, "--method", "vertex-cones").result());
  }

  @Test
  void aSignalSavesTheCheckpoint() throws Exception {
    Path checkpoint = folder.resolve("run.checkpoint");
    Process process =
        Outcome.process(
                SMALL_HEAP,
                "series",
                "-e",
                HARD,
                "--method",
                "parallelepipeds",
                "--checkpoint",
                checkpoint.toString(),
                "--checkpoint-interval",
                "1h")
            .start();
    while (process.isAlive() && !Files.exists(checkpoint)) {
      Thread.sleep(5);
    }
    Thread.sleep(1500);
    assertThat(finishedUnits(checkpoint)).isZero();
    process.toHandle().destroy();
    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("interrupted", "resumes");
    assertThat(finishedUnits(checkpoint)).isPositive();
  }

  private static String[] resumable(Path checkpoint, int threads) {
    return new String[] {
      "series",
      "-e",
      MEDIUM,
      "--method",
      "parallelepipeds",
      "--checkpoint",
      checkpoint.toString(),
      "--checkpoint-interval",
      "1ms",
      "--threads",
      "" + threads
    };
  }

  private static long finishedUnits(Path checkpoint) throws IOException {
    if (!Files.exists(checkpoint)) {
      return 0;
    }
    String[] job = Files.readAllLines(checkpoint).get(1).split(" ", -1);
    return Long.parseLong(job[2]) + job.length - 3;
  }
}
