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
 * Times whole processes, each in a fresh folder. GNU time reports their peak memory, if it is
 * there.
 */
final class Stopwatch implements AutoCloseable {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");
  private static final int RUNS = 5;
  // A slow process is steadier, and dearer to repeat.
  private static final double ENOUGH_SECONDS = 15;

  private final Path scratch = Files.createTempDirectory("ehrhart-benchmarks");

  /**
   * A run, or the median of several.
   *
   * @param seconds infinite if the process was stopped or failed
   */
  record Timing(double seconds, long peakMegabytes) {
    /** Returns the peak for a table, or nothing if it is not known. */
    String memory() {
      return peakMegabytes > 0 ? Long.toString(peakMegabytes) : "";
    }

    boolean finished() {
      return Double.isFinite(seconds);
    }
  }

  Stopwatch() throws IOException {}

  Path scratch() {
    return scratch;
  }

  Timing median(Invocation invocation, double limit) throws IOException, InterruptedException {
    return medians(List.of(invocation), limit).get(0);
  }

  /**
   * Runs some processes in turn, several times, so that a change in the machine's speed hits all.
   */
  List<Timing> medians(List<Invocation> invocations, double limit)
      throws IOException, InterruptedException {
    return medians(invocations, limit, RUNS);
  }

  /** Does the same with at most so many runs of each. */
  List<Timing> medians(List<Invocation> invocations, double limit, int rounds)
      throws IOException, InterruptedException {
    List<List<Timing>> runs =
        Stream.<List<Timing>>generate(ArrayList::new).limit(invocations.size()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < invocations.size(); i++) {
        if (runs.get(i).stream().mapToDouble(Timing::seconds).sum() < ENOUGH_SECONDS) {
          runs.get(i).add(once(invocations.get(i), limit));
        }
      }
    }
    return runs.stream()
        .map(
            all ->
                all.stream()
                    .sorted(Comparator.comparingDouble(Timing::seconds))
                    .toList()
                    .get((all.size() - 1) / 2))
        .toList();
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }

  private Timing once(Invocation invocation, double limit)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "run");
    Path input = Files.writeString(folder.resolve(Invocation.INPUT), invocation.input());
    Path memory = folder.resolve("memory");
    List<String> command =
        new ArrayList<>(
            Files.isExecutable(GNU_TIME)
                ? List.of(GNU_TIME.toString(), "-f", "%M", "-o", memory.toString())
                : List.of());
    command.addAll(invocation.command());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(input.toFile())
            .redirectOutput(folder.resolve(Invocation.OUTPUT).toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(invocation.environment());
    long start = System.nanoTime();
    Process process = builder.start();
    boolean ended = process.waitFor((long) (limit * 1000), TimeUnit.MILLISECONDS);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    boolean succeeded = process.destroyForcibly().waitFor() == 0 && ended;
    if (succeeded && !invocation.isRight().test(folder)) {
      throw new IllegalStateException("a wrong answer from " + invocation.command());
    }
    long kilobytes =
        succeeded && Files.exists(memory) ? Long.parseLong(Files.readString(memory).strip()) : 0;
    // A peer that was stopped may have left a child process that is still writing.
    if (succeeded) {
      delete(folder);
    }
    return new Timing(succeeded ? seconds : Double.POSITIVE_INFINITY, kilobytes >> 10);
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
