package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times whole processes, each in a fresh folder. Bash gives the times, in milliseconds and without
 * the cost of starting it. GNU time, which has only hundredths, gives the peak memory.
 */
final class Stopwatch implements AutoCloseable {
  private static final List<String> WRAPPER =
      List.of(
          "/usr/bin/time",
          "-f",
          "%M",
          "-o",
          "memory",
          "bash",
          "-c",
          "TIMEFORMAT='%3R %3U %3S'; { time \"$@\" 2>stderr; } 2>clock",
          "bash");
  // Time for the wrapper itself, so that a limit of a few milliseconds can be met.
  private static final double GRACE_SECONDS = 0.05;
  // A shorter time is rounded up to this, so that every ratio has a logarithm.
  private static final double TICK_SECONDS = 0.001;
  // The shell adds the number of a fatal signal to this.
  private static final int SIGNALLED = 128;
  // A slow process is steadier, and dearer to repeat.
  private static final double ENOUGH_SECONDS = 15;

  private final Path scratch = Files.createTempDirectory("ehrhart-benchmarks");

  Stopwatch() throws IOException {}

  Path scratch() {
    return scratch;
  }

  /**
   * Runs some processes in turn, so that a change in the machine's speed hits all, for at most so
   * many rounds. A wrong answer ends the benchmark.
   */
  List<Timing> medians(List<Invocation> invocations, double limit, int rounds)
      throws IOException, InterruptedException {
    List<List<Timing>> runs =
        Stream.<List<Timing>>generate(ArrayList::new).limit(invocations.size()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < invocations.size(); i++) {
        if (runs.get(i).stream().mapToDouble(Timing::seconds).sum() < ENOUGH_SECONDS) {
          Timing timing = once(invocations.get(i), limit);
          if (timing.ending() == Ending.WRONG) {
            throw new IllegalStateException("a wrong answer from " + invocations.get(i).command());
          }
          runs.get(i).add(timing);
        }
      }
    }
    return runs.stream().map(Stopwatch::median).toList();
  }

  Timing once(Invocation invocation, double limit) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "run");
    Path input = Files.writeString(folder.resolve(Invocation.INPUT), invocation.input());
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(WRAPPER.stream(), invocation.command().stream()).toList())
            .directory(folder.toFile())
            .redirectInput(input.toFile())
            .redirectOutput(folder.resolve(Invocation.OUTPUT).toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(invocation.environment());
    Process process = builder.start();
    if (!process.waitFor((long) ((limit + GRACE_SECONDS) * 1000), TimeUnit.MILLISECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      // A child may still be writing, so its folder stays until the end.
      process.destroyForcibly().waitFor();
      return new Timing(Ending.STOPPED, limit, 0, 0);
    }
    double[] clock =
        Stream.of(Invocation.lastLine(folder.resolve("clock")).replace(',', '.').split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    Timing timing =
        new Timing(
            ending(process.exitValue(), invocation, folder),
            Math.max(clock[0], TICK_SECONDS),
            Math.max(clock[1] + clock[2], TICK_SECONDS),
            Long.parseLong(Invocation.lastLine(folder.resolve("memory"))) >> 10);
    delete(folder);
    return timing;
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }

  private static Ending ending(int exitCode, Invocation invocation, Path folder) {
    if (exitCode != 0) {
      // The last code is no signal: it is what exit(-1) gives.
      return exitCode > SIGNALLED && exitCode < 255 ? Ending.CRASHED : Ending.REFUSED;
    }
    try {
      return invocation.isRight().test(folder) ? Ending.ANSWERED : Ending.WRONG;
    } catch (IOException | RuntimeException unreadable) {
      return Ending.WRONG;
    }
  }

  private static Timing median(List<Timing> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Timing::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
