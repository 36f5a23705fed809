package dev.ehrhart.benchmarks;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command {@code volume} against Normaliz with each file's own goals, on a folder of cases. */
final class VolumeCases {
  private static final int RUNS = 3;
  private static final double LIMIT_SECONDS = 100;
  // Starts of a bare JVM that a job may take, however quick Normaliz is.
  private static final int STARTS = 20;
  // Where Normaliz takes longer than this, the product should be so many times faster in the mean.
  private static final double LONG_SECONDS = 1;
  private static final int TARGET_RATIO = 3;
  private static final String SUFFIX = ".json";

  private final Stopwatch stopwatch;
  private final Path folder;

  VolumeCases(Stopwatch stopwatch, Path folder) {
    this.stopwatch = stopwatch;
    this.folder = folder.toAbsolutePath();
  }

  void run(Pattern only) throws IOException, InterruptedException {
    List<String> names = names(only);
    Peer.requireNormaliz();
    double start = seconds(Invocation.bareJvm(stopwatch.scratch()));
    System.out.println("\nA bare JVM takes " + Main.figure(start) + " s.");
    Main.header("Case", "Ehrhart, s", "Normaliz, s", "Ratio", "Allowed, s", "Met");
    List<Double> logRatios = new ArrayList<>();
    for (String name : names) {
      Map<String, Object> stated = JSON.std.mapFrom(folder.resolve(name + SUFFIX).toFile());
      Path file = folder.resolve(String.valueOf(stated.getOrDefault("file", name + ".in")));
      double ours = seconds(volume(name, stated, file));
      if (!Double.isFinite(ours)) {
        throw new IllegalStateException("the product failed or ran out of time on " + name);
      }
      long began = System.nanoTime();
      double theirs =
          seconds(
              Peer.normaliz(
                  Files.readString(file), done -> Files.exists(done.resolve("input.out"))));
      // A run that was stopped counts as the limit, and one that failed does not count.
      boolean stopped =
          !Double.isFinite(theirs) && (double) (System.nanoTime() - began) / 1e9 >= LIMIT_SECONDS;
      theirs = stopped ? LIMIT_SECONDS : theirs;
      boolean timed = Double.isFinite(theirs);
      String over = stopped ? "over " : "";
      double allowed = Math.max(timed ? theirs : 0, STARTS * start);
      Main.row(
          name,
          Main.figure(ours),
          timed ? over + Main.figure(theirs) : "no answer",
          timed ? over + Main.figure(theirs / ours) : "",
          Main.figure(allowed),
          ours <= allowed ? "yes" : "no");
      if (timed && theirs > LONG_SECONDS) {
        logRatios.add(Math.log(theirs / ours));
      }
    }
    if (!logRatios.isEmpty()) {
      double mean =
          Math.exp(logRatios.stream().mapToDouble(Double::doubleValue).average().orElseThrow());
      Main.row(
          "geometric mean where Normaliz takes over a second",
          "",
          "",
          Main.figure(mean),
          "a ratio of " + TARGET_RATIO,
          mean >= TARGET_RATIO ? "yes" : "no");
    }
  }

  private List<String> names(Pattern only) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(SUFFIX))
              .map(name -> name.substring(0, name.length() - SUFFIX.length()))
              .filter(name -> only.matcher(name).find())
              .sorted()
              .toList();
      if (names.isEmpty()) {
        throw new IllegalArgumentException("no case in " + folder + " matches");
      }
      return names;
    }
  }

  /** Returns the first run of a case that asks for the volume. */
  private static Invocation volume(String name, Map<String, Object> stated, Path file) {
    for (Object entry : Workload.list(stated.get("runs"))) {
      if (entry instanceof Map<?, ?> run && words(run.get("args")).indexOf("volume") == 0) {
        List<String> expected = words(run.get("lines"));
        return Invocation.ehrhart(
            out -> out.lines().toList().equals(expected),
            Stream.concat(words(run.get("args")).stream(), words(stated.get("args")).stream())
                .map(word -> word.equals("FILE") ? file.toString() : word)
                .toArray(String[]::new));
      }
    }
    throw new IllegalArgumentException("the case " + name + " has no run of the command volume");
  }

  private static List<String> words(@Nullable Object list) {
    return Workload.list(list).stream().map(String::valueOf).toList();
  }

  private double seconds(Invocation invocation) throws IOException, InterruptedException {
    return stopwatch.medians(List.of(invocation), LIMIT_SECONDS, RUNS).get(0).seconds();
  }
}
